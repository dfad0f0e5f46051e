#include "host/import/lines.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/text.h"

enum {
    MOST_WORDS = 48
};

/* '#' is also root's prompt. */
static bool is_comment(const char *line)
{
    return line[0] == '#' && !lg_text_starts(line, "# xrandr ") &&
           !lg_text_starts(line, "# fbset ");
}

bool lg_next_line(struct lg_lines *lines)
{
    while (*lines->next) {
        const char *start = lines->next + strspn(lines->next, " \t");
        size_t length = strcspn(start, "\n");
        lines->next = start + length + (start[length] == '\n');
        lines->number++;
        if (length == 0 || is_comment(start))
            continue;

        length = length < sizeof lines->text ? length : sizeof lines->text - 1;
        memcpy(lines->text, start, length);
        lines->text[length] = '\0';
        lg_text_trim(lines->text);
        return true;
    }
    return false;
}

void lg_split(char *text, const char *separators, struct lg_words *words)
{
    words->count = 0;
    for (char *word; words->count < MOST_WORDS && (word = strtok_r(text, separators, &text));)
        words->at[words->count++] = word;
    for (size_t i = words->count; i < LG_COUNT(words->at); i++)
        words->at[i] = "";
}

size_t lg_word_index(const struct lg_words *words, const char *word)
{
    size_t index = 0;
    while (index < words->count && strcasecmp(words->at[index], word) != 0)
        index++;
    return index;
}

bool lg_has_word(const struct lg_words *words, const char *word)
{
    return lg_word_index(words, word) < words->count;
}

bool lg_is_numeral(const char *word)
{
    word += *word == '-';
    return isdigit((unsigned char)*word) && !word[strspn(word, "0123456789.,")];
}
