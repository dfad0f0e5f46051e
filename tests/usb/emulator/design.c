/* Reads a bitstream as the FPGA would, sharing no code with the patcher that it checks. */
#include <stdlib.h>
#include <string.h>

#include "tests/usb/emulator/tap.h"

struct reader {
    const uint8_t *bytes;
    size_t size, at;
    uint16_t crc;
};

static uint32_t take(struct reader *reader, size_t count)
{
    uint32_t value = 0;
    for (; count && reader->at < reader->size; count--) {
        uint8_t byte = reader->bytes[reader->at++];
        value = value << 8 | byte;
        reader->crc ^= (uint16_t)(byte << 8);
        for (unsigned bit = 0; bit < 8; bit++)
            reader->crc = (uint16_t)(reader->crc << 1 ^ (reader->crc & 0x8000 ? 0x8005 : 0));
    }
    return value;
}

static bool skip_past(struct reader *reader, uint32_t word)
{
    for (uint32_t last = 0; last != word; last = last << 8 | take(reader, 1))
        if (reader->at == reader->size)
            return false;
    return true;
}

/* The numbers that follow `key` in the header's next comment that has it. */
static bool next_comment(const char **comment, const char *key, unsigned long numbers[8])
{
    while ((uint8_t) * *comment != 0xff) {
        char *text = (char *)*comment;
        *comment += strlen(text) + 1;
        if (!g_str_has_prefix(text, key))
            continue;
        text += strlen(key);
        for (size_t i = 0; i < 8; i++)
            numbers[i] = strtoul(text, &text, 10);
        return true;
    }
    return false;
}

static bool read_frames(struct reader *reader, uint32_t count, size_t frame_bytes)
{
    for (; count; count--) {
        take(reader, frame_bytes + 2);
        if (reader->crc != 0 || take(reader, 1) != 0xff)
            return false;
    }
    return true;
}

bool design_read(struct design *design, const uint8_t *bytes, size_t size, uint32_t idcode,
                 const char *map_path)
{
    g_autofree char *map = NULL;
    struct reader reader = {bytes, size, 0, 0};
    unsigned long numbers[8];
    if (!map_path || !g_file_get_contents(map_path, &map, NULL, NULL))
        return false;
    const char *comment = map + 2;
    if (!next_comment(&comment, "lvdsgen frames:", numbers) || !skip_past(&reader, 0xffffbdb3) ||
        !skip_past(&reader, 0x3b000000))
        return false;

    reader.crc = 0;
    if (take(&reader, 4) != 0xe2000000 || take(&reader, 4) != idcode ||
        !skip_past(&reader, 0x82910000 | (uint32_t)numbers[0]))
        return false;
    const uint8_t *frames = bytes + reader.at;
    if (!read_frames(&reader, (uint32_t)numbers[0], numbers[1]) || !skip_past(&reader, 0xc2800000))
        return false;
    design->usercode = take(&reader, 4);

    while (next_comment(&comment, "lvdsgen divider:", numbers)) {
        unsigned word = 0;
        for (size_t bit = 7; bit > 0; bit--)
            word = word << 1 | ((unsigned)frames[numbers[bit] / 8] >> (7 - numbers[bit] % 8) & 1);
        design->divider[numbers[0]] = word + 1;
    }
    return skip_past(&reader, 0x5e000000);
}
