"""From what users have, such as files, tables and the graphs of other libraries, to our graphs."""
