#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/base/text.h"

static struct lvdsgen_error error;

static void expect(const char *bytes, size_t size, const char *clean)
{
    char *text = lg_text_decode((const uint8_t *)bytes, size, &error);
    assert_non_null(text);
    assert_string_equal(text, clean);
    free(text);
}

#define EXPECT(bytes, clean) expect(bytes, sizeof(bytes) - 1, clean)

static void test_encodings(void **state)
{
    (void)state;
    EXPECT("", "");
    EXPECT("\xef\xbb\xbfok", "ok");
    EXPECT("\xff\xfeo\0k\0", "ok");
    EXPECT("\xfe\xff\0o\0k", "ok");
    EXPECT("o\0k\0", "ok");
    EXPECT("\0o\0k", "ok");
    EXPECT("\xff\xfe\0\0o\0\0\0k\0\0\0", "ok");
    EXPECT("\xff\xfe\x3d\xd8\x00\xde", "\U0001f600");
    EXPECT("\xff\xfe\x3d\xd8o\0", "\ufffdo");
    EXPECT("caf\xe9 \x93x\x94", "caf\u00e9 \"x\"");
    EXPECT("caf\u00e9 \u6db2", "caf\u00e9 \u6db2");
}

static void test_line_ends(void **state)
{
    (void)state;
    EXPECT("a\r\nb\rc\n\r\nd\x1a", "a\nb\nc\n\nd");
}

static void test_web_characters(void **state)
{
    (void)state;
    EXPECT("\u201ca\u201d\u00a0\u2018b\u2019\u202f\u2212\u2013\u200b\uff1d\u00d7",
           "\"a\" 'b' --=x");
}

static void test_colour_codes(void **state)
{
    (void)state;
    EXPECT("\033[1;31mred\033[0m\033[K \033[", "red \033[");
}

static void test_zeros_may_only_pad_the_end(void **state)
{
    (void)state;
    EXPECT("padded text\0\0\0", "padded text");
    assert_null(lg_text_decode((const uint8_t *)"binary\0data", 11, &error));
    assert_non_null(strstr(error.message, "not a text file"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_encodings),
        cmocka_unit_test(test_line_ends),
        cmocka_unit_test(test_web_characters),
        cmocka_unit_test(test_colour_codes),
        cmocka_unit_test(test_zeros_may_only_pad_the_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
