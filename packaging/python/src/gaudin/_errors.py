"""What a call may raise, besides ValueError for bad input."""


class ComputationError(RuntimeError):
    """A computation on valid input gave no checked result."""


class JavaError(RuntimeError):
    """Java is missing or too old, or it stopped."""


class NoteWarning(UserWarning):
    """The command line would have said this, such as which column of a file it took or left out."""


class SearchWarning(UserWarning):
    """The result comes from a search among some of the states, so a slower mode may exist."""
