"""How two publications are related, and the fields that say so in both their records."""
