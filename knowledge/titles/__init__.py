"""Split, align and classify two titles."""
