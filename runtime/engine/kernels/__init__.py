"""From the text of a generated kernel to stages in machine code: read, differentiate, cut, assemble."""
