"""Exercises, whole cases and what a learner has mastered."""
