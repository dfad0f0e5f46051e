#include "sim/panel/findings.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A figure that is exactly at its limit must not fail because times were rounded to picoseconds. */
static const double ROUNDING = 1e-6;

static double clearance(double lower, double upper)
{
    double distance = upper - lower;
    return fabs(distance) <= ROUNDING * fabs(upper) + ROUNDING * ROUNDING ? 0 : distance;
}

double lg_margin(const struct lg_limit *limit, double value)
{
    double above = limit->has_min ? clearance(limit->min, value) : INFINITY;
    double below = limit->has_max ? clearance(value, limit->max) : INFINITY;
    return above < below ? above : below;
}

struct lg_limit lg_limit_scaled(const struct lg_limit *limit, double factor)
{
    struct lg_limit scaled = *limit;
    scaled.min *= factor;
    scaled.max *= factor;
    return scaled;
}

static struct lg_figure *figure_of(struct lg_findings *findings, const struct lg_quantity *quantity)
{
    for (size_t i = 0; i < findings->figure_count; i++)
        if (findings->figures[i].quantity == quantity)
            return &findings->figures[i];
    const struct lg_figure *namesake = lg_find_figure(findings, quantity->name);
    if (namesake)
        return &findings->figures[namesake - findings->figures];
    if (findings->figure_count == LG_MAX_FIGURES)
        return NULL;

    struct lg_figure *figure = &findings->figures[findings->figure_count++];
    *figure = (struct lg_figure){
        .quantity = quantity, .least = INFINITY, .greatest = -INFINITY, .margin = INFINITY};
    return figure;
}

static void report_outside(struct lg_findings *findings, const struct lg_quantity *quantity,
                           double value, const struct lg_limit *limit)
{
    bool low = limit->has_min && value < limit->min;
    bool exact = limit->has_min && limit->has_max && limit->min == limit->max;
    const char *bound = exact ? "" : low ? "at least " : "at most ";
    const char *space = quantity->unit[0] ? " " : "";
    lg_violate(findings, quantity->name, "%s is %.7g%s%s, and must be %s%.7g%s%s (%s)",
               quantity->label, value, space, quantity->unit, bound, low ? limit->min : limit->max,
               space, quantity->unit, limit->basis[0] ? limit->basis : "the panel file");
}

void lg_measure(struct lg_findings *findings, const struct lg_quantity *quantity, double value,
                const struct lg_limit *limit)
{
    if (isnan(value))
        return;
    double margin = limit ? lg_margin(limit, value) : INFINITY;
    if (limit && margin < 0)
        report_outside(findings, quantity, value, limit);

    struct lg_figure *figure = figure_of(findings, quantity);
    if (!figure)
        return;
    if (value < figure->least)
        figure->least = value;
    if (value > figure->greatest)
        figure->greatest = value;
    if (limit && margin < figure->margin) {
        figure->margin = margin;
        figure->limit = *limit;
    }
}

void lg_violate(struct lg_findings *findings, const char *rule, const char *format, ...)
{
    const struct lg_violation *known = lg_find_violation(findings, rule);
    if (known) {
        findings->violations[known - findings->violations].count++;
        return;
    }
    if (findings->violation_count == LG_MAX_VIOLATIONS)
        return;

    struct lg_violation *violation = &findings->violations[findings->violation_count++];
    *violation = (struct lg_violation){.rule = rule, .count = 1};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(violation->message, sizeof violation->message, format, arguments);
    va_end(arguments);
}

const struct lg_figure *lg_find_figure(const struct lg_findings *findings, const char *name)
{
    for (size_t i = 0; i < findings->figure_count; i++)
        if (strcmp(findings->figures[i].quantity->name, name) == 0)
            return &findings->figures[i];
    return NULL;
}

const struct lg_violation *lg_find_violation(const struct lg_findings *findings, const char *rule)
{
    for (size_t i = 0; i < findings->violation_count; i++)
        if (strcmp(findings->violations[i].rule, rule) == 0)
            return &findings->violations[i];
    return NULL;
}
