#include "host/tool/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "host/tool/junit.h"

const struct option_spec report_options[] = {
    {"figures", NULL, "list every figure measured, with its limit and margin", 0},
    {"json", NULL, "print JSON, for scripts", 0},
    {"junit", "FILE", "also write the checks as JUnit XML", 0},
    {0},
};

bool report_is_ok(const struct report *report)
{
    return report->findings->violation_count == 0 &&
           !(report->comparison && report->comparison->wrong_frames > 0);
}

/* Text */

static const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static void format_range(char *text, size_t size, double least, double greatest)
{
    char upper[32];
    snprintf(upper, sizeof upper, "%.6g", greatest);
    snprintf(text, size, "%.6g", least);
    if (strcmp(text, upper) != 0)
        snprintf(text, size, "%.6g to %s", least, upper);
}

static void print_figure(const struct lg_figure *figure)
{
    const struct lg_limit *limit = &figure->limit;
    const char *unit = figure->quantity->unit;
    char range[64];
    format_range(range, sizeof range, figure->least, figure->greatest);
    int used = printf("    %-24s %s%s%s", figure->quantity->name, range, unit[0] ? " " : "", unit);

    if (lg_limit_is_set(limit)) {
        if (limit->has_min && limit->has_max)
            format_range(range, sizeof range, limit->min, limit->max);
        else if (limit->has_min)
            snprintf(range, sizeof range, "%.6g or more", limit->min);
        else
            snprintf(range, sizeof range, "%.6g or less", limit->max);
        printf("%*s limit %s, margin %.4g", used < 52 ? 52 - used : 0, "", range, figure->margin);
        if (limit->basis[0])
            printf(" (%s)", limit->basis);
    }
    putchar('\n');
}

static void print_timing(const struct lg_findings *findings)
{
    static const char *const headlines[] = {"clock", "line-total", "frame-total", "frame-rate"};

    size_t printed = 0;
    for (size_t i = 0; i < LG_COUNT(headlines); i++) {
        const struct lg_figure *figure = lg_find_figure(findings, headlines[i]);
        if (!figure)
            continue;
        char range[64];
        format_range(range, sizeof range, figure->least, figure->greatest);
        printf("%s%s %s", printed++ ? ", " : "  timing     ", range, figure->quantity->unit);
    }
    if (printed)
        putchar('\n');
}

static void print_sentences(const char *heading, const struct lg_sentences *sentences)
{
    for (size_t i = 0; sentences && i < sentences->count; i++)
        printf("  %-10s %s\n", heading, sentences->text[i]);
}

static void print_checks(const struct lg_findings *findings)
{
    size_t limits = 0;
    for (size_t i = 0; i < findings->figure_count; i++)
        limits += lg_limit_is_set(&findings->figures[i].limit);
    if (findings->violation_count == 0 && limits > 0)
        printf("  limits     %zu checked, no violation\n", limits);

    for (size_t i = 0; i < findings->violation_count; i++) {
        const struct lg_violation *violation = &findings->violations[i];
        printf("  violation  %s: %s", violation->rule, violation->message);
        if (violation->count > 1)
            printf(" [%" PRIu64 " times]", violation->count);
        putchar('\n');
    }
}

static void print_text(const struct report *report, bool all_figures)
{
    printf("%s: %s\n", report->subject, report_is_ok(report) ? "ok" : "FAILED");
    printf("  received   %u frame%s", report->frames, plural(report->frames));
    if (report->picture && report->frames > 0)
        printf(" of %u x %u", report->picture->width, report->picture->height);
    printf(", %s on %u port%s\n", report->mapping, report->ports, plural(report->ports));

    print_timing(report->findings);
    for (size_t i = 0; all_figures && i < report->findings->figure_count; i++)
        print_figure(&report->findings->figures[i]);
    print_checks(report->findings);
    if (report->comparison) {
        char outcome[256];
        lg_comparison_describe(report->comparison, outcome, sizeof outcome);
        printf("  picture    %s\n", outcome);
    }
    print_sentences("diagnosis", report->diagnosis);
    print_sentences("note", report->notes);
}

/* JSON */

static void put_figure(json_object *figures, const struct lg_figure *figure)
{
    json_object *object = json_put_object(figures, figure->quantity->name);
    json_put_real(object, "least", figure->least);
    json_put_real(object, "greatest", figure->greatest);
    json_put_text(object, "unit", figure->quantity->unit);
    if (figure->limit.has_min)
        json_put_real(object, "min", figure->limit.min);
    if (figure->limit.has_max)
        json_put_real(object, "max", figure->limit.max);
    if (lg_limit_is_set(&figure->limit)) {
        json_put_real(object, "margin", figure->margin);
        json_put_text(object, "basis", figure->limit.basis);
    }
}

static void put_colour(json_object *object, const char *key, uint32_t pixel, unsigned depth)
{
    json_object *channels = json_put_array(object, key);
    for (unsigned channel = 0; channel < 3; channel++) {
        unsigned value = lg_pixel_channel(pixel, channel) >> (LG_CHANNEL_BITS - depth);
        json_object_array_add(channels, json_object_new_int64(value));
    }
}

static void put_comparison(json_object *root, const struct lg_comparison *comparison)
{
    char outcome[256];
    lg_comparison_describe(comparison, outcome, sizeof outcome);
    json_object *object = json_put_object(root, "comparison");
    json_put_text(object, "message", outcome);
    json_put_integer(object, "wrong_frames", comparison->wrong_frames);
    json_put_integer(object, "wrong_pixels", (int64_t)comparison->wrong_pixels);

    const struct lg_difference *first = &comparison->first;
    if (comparison->wrong_frames == 0 || lg_difference_is_of_size(first))
        return;
    json_object *pixel = json_put_object(object, "first_wrong_pixel");
    json_put_integer(pixel, "frame", first->frame);
    json_put_integer(pixel, "x", first->x);
    json_put_integer(pixel, "y", first->y);
    put_colour(pixel, "expected", first->expected, first->depth);
    put_colour(pixel, "received", first->received, first->depth);
}

static void put_sentences(json_object *root, const char *key, const struct lg_sentences *sentences)
{
    json_object *array = json_put_array(root, key);
    for (size_t i = 0; sentences && i < sentences->count; i++)
        json_object_array_add(array, json_text(sentences->text[i]));
}

static void print_json(const struct report *report)
{
    const struct lg_findings *findings = report->findings;
    json_object *root = json_object_new_object();
    json_put_flag(root, "ok", report_is_ok(report));
    json_put_integer(root, "frames", report->frames);
    json_put_text(root, "mapping", report->mapping);
    json_put_integer(root, "ports", report->ports);
    if (report->picture && report->frames > 0) {
        json_put_integer(root, "width", report->picture->width);
        json_put_integer(root, "height", report->picture->height);
    }

    json_object *violations = json_put_array(root, "violations");
    for (size_t i = 0; i < findings->violation_count; i++) {
        json_object *violation = json_append_object(violations);
        json_put_text(violation, "rule", findings->violations[i].rule);
        json_put_text(violation, "message", findings->violations[i].message);
        json_put_integer(violation, "count", (int64_t)findings->violations[i].count);
    }
    if (report->comparison)
        put_comparison(root, report->comparison);
    if (report->diagnosis)
        put_sentences(root, "diagnosis", report->diagnosis);
    put_sentences(root, "notes", report->notes);

    json_object *figures = json_put_object(root, "figures");
    for (size_t i = 0; i < findings->figure_count; i++)
        put_figure(figures, &findings->figures[i]);
    if (report->more) {
        json_object_object_foreach(report->more, key, value)
            json_object_object_add(root, key, json_object_get(value));
    }
    json_print(root);
}

bool report_print(const struct report *report, const struct arguments *arguments,
                  struct lvdsgen_error *error)
{
    if (has_option(arguments, "json"))
        print_json(report);
    else
        print_text(report, report->all_figures || has_option(arguments, "figures"));
    json_object_put(report->more);

    const char *junit = option_text(arguments, "junit");
    if (junit && !junit_write(report, arguments->command->name, junit, error))
        return false;
    return report_is_ok(report) || lg_check_failed(error, "%s", "");
}
