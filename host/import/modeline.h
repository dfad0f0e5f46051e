/* What a modeline shares with the modes that xrandr lists. */
#ifndef LG_IMPORT_MODELINE_H
#define LG_IMPORT_MODELINE_H

#include "host/import/form.h"
#include "host/import/lines.h"

/* +HSync, -VSync, Interlace and the like, wherever they stand among `words`. */
void lg_read_x_flags(struct lg_candidate *mode, const struct lg_words *words);

#endif
