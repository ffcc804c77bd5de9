"""Small notations that cataloguers type: issue designations, legal deposit numbers, frequencies, dates, ISSNs."""
