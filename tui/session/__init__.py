"""A conversation as both front ends see it: generators that yield a `View` and are sent a `Reply`."""
