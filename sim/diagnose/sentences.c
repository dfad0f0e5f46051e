#include "sim/diagnose/sentences.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void extend(struct lg_sentences *sentences, const char *format, va_list arguments)
{
    char *last = sentences->text[sentences->count - 1];
    size_t used = strlen(last);
    vsnprintf(last + used, sizeof sentences->text[0] - used, format, arguments);
}

void lg_sentences_add(struct lg_sentences *sentences, const char *format, ...)
{
    if (sentences->count < LG_COUNT(sentences->text))
        sentences->count++;
    sentences->text[sentences->count - 1][0] = '\0';

    va_list arguments;
    va_start(arguments, format);
    extend(sentences, format, arguments);
    va_end(arguments);
}

void lg_sentences_extend(struct lg_sentences *sentences, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    extend(sentences, format, arguments);
    va_end(arguments);
}
