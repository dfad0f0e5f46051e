#include "host/tool/junit.h"

#include <string.h>

#include "host/base/output.h"

/* XML 1.0 has no way to hold most control characters, nor bytes that are not UTF-8. */
static void put_escaped(FILE *out, const char *text)
{
    json_object *utf8 = json_text(text);
    for (const char *at = utf8 ? json_object_get_string(utf8) : ""; *at; at++) {
        if (strchr("<>&\"\n\t", *at))
            fprintf(out, "&#%d;", *at);
        else
            fputc((unsigned char)*at < ' ' ? '?' : *at, out);
    }
    json_object_put(utf8);
}

/* `failure` is NULL for a pass. */
static void put_case(FILE *out, const struct report *report, const char *name, const char *failure)
{
    fputs("    <testcase classname=\"", out);
    put_escaped(out, report->subject);
    fprintf(out, "\" name=\"%s\"", name);
    if (!failure) {
        fputs("/>\n", out);
        return;
    }
    fputs(">\n      <failure message=\"", out);
    put_escaped(out, failure);
    fputs("\">", out);
    put_escaped(out, failure);
    for (size_t i = 0; report->diagnosis && i < report->diagnosis->count; i++) {
        fputc('\n', out);
        put_escaped(out, report->diagnosis->text[i]);
    }
    fputs("</failure>\n    </testcase>\n", out);
}

struct test_case {
    const char *name, *failure;
};

static size_t list_checks(const struct lg_findings *findings, struct test_case *cases)
{
    size_t count = 0;
    for (size_t i = 0; i < findings->violation_count; i++)
        cases[count++] =
            (struct test_case){findings->violations[i].rule, findings->violations[i].message};
    if (count == 0)
        cases[count++] = (struct test_case){"no-violation", NULL};

    for (size_t i = 0; i < findings->figure_count; i++) {
        const struct lg_figure *figure = &findings->figures[i];
        if (lg_limit_is_set(&figure->limit) && !lg_find_violation(findings, figure->quantity->name))
            cases[count++] = (struct test_case){figure->quantity->name, NULL};
    }
    return count;
}

bool junit_write(const struct report *report, const char *command, const char *path,
                 struct lvdsgen_error *error)
{
    struct test_case cases[LG_MAX_VIOLATIONS + LG_MAX_FIGURES + 1];
    size_t count = list_checks(report->findings, cases);
    size_t failures = report->findings->violation_count;
    char outcome[256];
    if (report->comparison) {
        bool wrong = report->comparison->wrong_frames > 0 || report->comparison->frames == 0;
        lg_comparison_describe(report->comparison, outcome, sizeof outcome);
        cases[count++] = (struct test_case){"picture", wrong ? outcome : NULL};
        failures += wrong;
    }

    struct lg_output output;
    if (!lg_output_open(&output, path, error))
        return false;
    fprintf(output.file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "  <testsuite name=\"lvdsgen %s\" tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n",
            command, count, failures);
    for (size_t i = 0; i < count; i++)
        put_case(output.file, report, cases[i].name, cases[i].failure);
    fputs("  </testsuite>\n</testsuites>\n", output.file);
    return lg_output_commit(&output, error);
}
