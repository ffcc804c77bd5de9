"""Modern monographs and their parts: the Cuban standards, and the RLPE protocols that lead to a book record."""
