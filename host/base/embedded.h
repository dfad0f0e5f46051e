/* A text file compiled into the library by tools/embed.py. */
#ifndef LG_BASE_EMBEDDED_H
#define LG_BASE_EMBEDDED_H

struct lg_embedded {
    const char *name; /* the file's, without folder or extension */
    const char *text;
};

#endif
