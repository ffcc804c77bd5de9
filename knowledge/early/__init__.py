"""Early printed books (1501-1830), by the manual of the Biblioteca Nacional de España."""
