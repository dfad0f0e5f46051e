#include "host/tool/station/inspection.h"

#include <stdlib.h>
#include <time.h>

#include "host/base/error.h"
#include "host/tool/station/log.h"

const char *const defect_kinds[DEFECT_KIND_COUNT] = {
    "bright-dot", "dark-dot", "line", "mura", "particle", "scratch", "other",
};

const char *const subpixel_names[] = {"all", "red", "green", "blue"};

void defect_print(FILE *out, const struct defect *defect)
{
    fputs(defect->kind, out);
    if (defect->placed)
        fprintf(out, " x=%u y=%u subpixel=%s", defect->mark.x, defect->mark.y,
                subpixel_names[defect->mark.subpixel]);
    if (defect->level >= 0)
        fprintf(out, " level=%d", defect->level);
    fprintf(out, " step=%zu (", defect->step->index + 1);
    for (const char *at = defect->step->name; *at; at++)
        fputc(*at == ';' ? ',' : *at, out);
    fputc(')', out);
}

/* For free(); NULL if there is no memory. */
static char *list_defects(const struct inspection *inspection)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        return NULL;
    for (size_t i = 0; i < inspection->defect_count; i++) {
        fputs(i ? "; " : "", out);
        defect_print(out, &inspection->defects[i]);
    }
    fclose(out);
    return text;
}

struct field {
    char text[32];
};

static struct field number(size_t value)
{
    struct field field;
    snprintf(field.text, sizeof field.text, "%zu", value);
    return field;
}

/* Local time, with its offset, as ISO 8601 has it. */
static struct field time_now(void)
{
    struct field field = {""};
    struct tm local;
    if (localtime_r(&(time_t){time(NULL)}, &local)) {
        size_t length = strftime(field.text, sizeof field.text - 1, "%Y-%m-%dT%H:%M:%S%z", &local);
        char *minutes = field.text + length - 2;
        snprintf(minutes, 4, ":%c%c", minutes[0], minutes[1]);
    }
    return field;
}

bool inspection_log(const struct inspection *inspection, const char *verdict,
                    const struct lg_player *player, const struct logbook *logbook,
                    struct lvdsgen_error *error)
{
    const struct lg_setup *setup = &player->setup;
    char *defects = list_defects(inspection);
    if (!defects)
        return lg_bad_input(error, "out of memory");

    bool ok = log_append(
        logbook->path,
        (const char *[LOG_COLUMN_COUNT]){
            [LOG_TIME] = time_now().text,
            [LOG_SERIAL] = inspection->serial,
            [LOG_VERDICT] = verdict,
            [LOG_DEFECT_COUNT] = number(inspection->defect_count).text,
            [LOG_DEFECTS] = defects,
            [LOG_STEPS_SEEN] = number(inspection->seen_count).text,
            [LOG_STEPS] = number(setup->sequence->step_count).text,
            [LOG_SECONDS] = number((size_t)(lg_monotonic_seconds() - inspection->began)).text,
            [LOG_PANEL] = setup->panel->name,
            [LOG_SEQUENCE] = setup->sequence->origin,
            [LOG_OPERATOR] = logbook->operator_name,
            [LOG_DEVICE] = player->device->link.transport->name,
            [LOG_NOTE] = inspection->fault.message,
        },
        error);
    free(defects);
    return ok;
}
