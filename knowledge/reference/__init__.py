"""The reference that `explain` opens, drawn from the rule files that the interviews use."""
