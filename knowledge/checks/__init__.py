"""The reviser at the next desk: what is wrong in a record, or between the records of a file, and how to mend it."""
