"""Records in and out of files. A file is recognised by its content and read as a stream."""

from knowledge.marc.formats.reading import Chunk, Read, chunks, looks_like_record, read, read_chunk, read_text
from knowledge.marc.formats.writing import FORMAT_OF_EXTENSION, FORMATS, to_text, write

__all__ = [
    "FORMATS",
    "FORMAT_OF_EXTENSION",
    "Chunk",
    "Read",
    "chunks",
    "looks_like_record",
    "read",
    "read_chunk",
    "read_text",
    "to_text",
    "write",
]
