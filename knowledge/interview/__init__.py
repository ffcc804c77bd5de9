"""An interview is a pure function of its answers: answers in, next question and outcome out."""
