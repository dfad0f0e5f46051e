/* However a sample is damaged, importing it gives a valid panel that survives export, or a cause.
 */
#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/base/text.h"
#include "host/import/import.h"
#include "host/panel/profile.h"

static char *profile_of(const struct lvdsgen_panel *panel)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    lg_profile_write(panel, out);
    fclose(out);
    return text;
}

static bool imports(const uint8_t *bytes, size_t size)
{
    static struct lvdsgen_panel panel, again;
    struct lg_import import = {.force = true};
    struct lvdsgen_error error = {0};
    if (!lg_import_bytes(&import, bytes, size, "sample", &panel, &error)) {
        assert_int_equal(error.status, LVDSGEN_BAD_INPUT);
        assert_true(lg_text_starts(error.message, "sample:"));
        return false;
    }

    char *first = profile_of(&panel);
    if (!lg_profile_read(first, "written", &again, &error))
        fail_msg("%s\n%s", error.message, first);
    char *second = profile_of(&again);
    assert_string_equal(first, second);
    free(first);
    free(second);
    return true;
}

static void damage(const char *path, unsigned seed, unsigned outcomes[2])
{
    static const char marks[] = "0123456789 \n\"<>{};=#/*(-,.&[";
    struct lvdsgen_error error;
    size_t size;
    uint8_t *bytes = lg_input_read(path, &size, &error);
    assert_non_null(bytes);

    for (int round = 0; round < 60; round++) {
        size_t at = (size_t)rand_r(&seed) % size;
        uint8_t was = bytes[at];
        bytes[at] = (uint8_t)marks[(size_t)rand_r(&seed) % strlen(marks)];
        outcomes[imports(bytes, size)]++;
        bytes[at] = was;
        outcomes[imports(bytes, at)]++;
    }
    free(bytes);
}

static void test_damaged_samples(void **state)
{
    (void)state;
    glob_t found;
    assert_int_equal(glob("tests/import/samples/*", 0, NULL, &found), 0);
    assert_int_equal(glob("host/panels/*.ini", GLOB_APPEND, NULL, &found), 0);

    unsigned outcomes[2] = {0};
    for (size_t i = 0; i < found.gl_pathc; i++)
        damage(found.gl_pathv[i], (unsigned)i, outcomes);
    globfree(&found);
    assert_true(outcomes[false] > 100 && outcomes[true] > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_damaged_samples)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
