#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "host/base/nearest.h"
#include "host/base/output.h"
#include "host/plan/golden.h"
#include "host/tool/map_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/source_options.h"
#include "sim/wave/pin_names.h"

enum format {
    HEX,
    CSV,
    C_ARRAY,
};

static const char *const FORMATS[] = {[HEX] = "hex", [CSV] = "csv", [C_ARRAY] = "c"};

static const struct option_spec options[] = {
    {"output", "FILE", "the file to write; - is standard output", 'o'},
    {"format", "FORMAT", "hex (for $readmemh), csv or c; by default, as the file's extension says",
     0},
    {"pixels", NULL, "write the picture's pixels, not the words on the pairs", 0},
    {"frames", "N", "this many frames, from frame 0 (default 1)", 0},
    {0},
};

struct job {
    struct lvdsgen_panel *panel;
    struct lvdsgen_scene *scene;
    struct lvdsgen_image *picture;
    enum format format;
    unsigned frames;
    FILE *out;
};

/* Pixels */

static void write_pixel_heading(const struct job *job)
{
    const struct lvdsgen_image *picture = job->picture;
    if (job->format == CSV) {
        fputs("frame,x,y,red,green,blue\n", job->out);
        return;
    }
    fprintf(job->out, "// %u x %u pixels a frame, row by row: {red, green, blue}, %u bits each.\n",
            picture->width, picture->height, picture->depth);
    if (job->format == C_ARRAY)
        fprintf(job->out, "#include <stdint.h>\n\nconst uint32_t lvdsgen_pixels[%" PRIu64 "] = {\n",
                (uint64_t)job->frames * picture->width * picture->height);
}

static void write_pixels(const struct job *job, unsigned frame)
{
    const struct lvdsgen_image *picture = job->picture;
    unsigned depth = picture->depth;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        unsigned rgb[3];
        for (unsigned channel = 0; channel < 3; channel++)
            rgb[channel] =
                lg_pixel_channel(picture->pixels[i], channel) >> (LG_CHANNEL_BITS - depth);
        if (job->format == CSV)
            fprintf(job->out, "%u,%u,%u,%u,%u,%u\n", frame, i % picture->width, i / picture->width,
                    rgb[0], rgb[1], rgb[2]);
        else
            fprintf(job->out, job->format == HEX ? "%0*x\n" : "    0x%0*x,\n",
                    (int)(3 * depth + 3) / 4, (rgb[0] << depth | rgb[1]) << depth | rgb[2]);
    }
}

/* Words */

static void write_word_heading(const struct job *job)
{
    uint64_t pairs = lg_wires_of(job->panel) & LG_PAIR_WIRES;
    unsigned clocks = lg_axis_total(lg_panel_port_line(job->panel));
    unsigned lines = lg_axis_total(job->panel->timing.v);
    if (job->format == CSV)
        fputs("frame,line,clock", job->out);
    else
        fprintf(job->out,
                "// A row for each word clock: %u a line, %u lines a frame, blanking first.\n"
                "// Seven bits for each pair, with slot 0 as the most significant:\n//",
                clocks, lines);
    for (unsigned pair = 0; pair < LG_PAIR_COUNT; pair++)
        if (pairs & LG_WIRE_BIT(pair))
            fprintf(job->out, "%c%s", job->format == CSV ? ',' : ' ', lg_wire_name(LG_LVDS, pair));
    fputc('\n', job->out);
    if (job->format == C_ARRAY)
        fprintf(job->out,
                "#include <stdint.h>\n\nconst uint8_t lvdsgen_words[%" PRIu64 "][%d] = {\n",
                (uint64_t)job->frames * clocks * lines, __builtin_popcountll(pairs));
}

static void write_words(const struct job *job, unsigned frame)
{
    static const struct {
        const char *first, *next, *end;
    } styles[] = {
        [HEX] = {"%02x", " %02x", "\n"},
        [CSV] = {",%u", ",%u", "\n"},
        [C_ARRAY] = {"    {0x%02x", ", 0x%02x", "},\n"},
    };

    uint64_t pairs = lg_wires_of(job->panel) & LG_PAIR_WIRES;
    struct lg_golden golden;
    lg_golden_init(&golden, job->panel);
    for (unsigned line = 0; line < lg_axis_total(job->panel->timing.v); line++) {
        for (unsigned clock = 0; clock < lg_axis_total(golden.line); clock++) {
            struct lg_golden_word words = lg_golden_word_at(&golden, job->picture, line, clock);
            if (job->format == CSV)
                fprintf(job->out, "%u,%u,%u", frame, line, clock);
            for (uint64_t rest = pairs; rest; rest &= rest - 1) {
                int pair = __builtin_ctzll(rest);
                fprintf(job->out,
                        rest == pairs ? styles[job->format].first : styles[job->format].next,
                        words.of[pair / LG_PAIRS_PER_PORT][pair % LG_PAIRS_PER_PORT]);
            }
            fputs(styles[job->format].end, job->out);
        }
    }
}

static bool write_file(struct job *job, const char *path, bool pixels, struct lvdsgen_error *error)
{
    struct lg_output output;
    if (!lg_output_open(&output, path, error))
        return false;
    job->out = output.file;

    (pixels ? write_pixel_heading : write_word_heading)(job);
    for (unsigned frame = 0; frame < job->frames && !ferror(job->out); frame++) {
        lg_scene_render_into(job->scene, frame, job->picture);
        (pixels ? write_pixels : write_words)(job, frame);
    }
    if (job->format == C_ARRAY)
        fputs("};\n", job->out);
    return lg_output_commit(&output, error);
}

static bool choose_format(const struct arguments *arguments, const char *path, enum format *format,
                          struct lvdsgen_error *error)
{
    const char *name = option_text(arguments, "format");
    if (name) {
        int index = lg_choose(name, FORMATS, LG_COUNT(FORMATS), "format", error);
        *format = (enum format)index;
        return index >= 0;
    }
    const char *dot = strrchr(path, '.');
    const char *extension = dot ? dot + 1 : "";
    bool is_c = strcasecmp(extension, "c") == 0 || strcasecmp(extension, "h") == 0;
    *format = strcasecmp(extension, "csv") == 0 ? CSV : is_c ? C_ARRAY : HEX;
    return true;
}

static bool set_up(struct job *job, const struct arguments *arguments, bool pixels,
                   struct lvdsgen_error *error)
{
    struct lg_custom_map map;
    if (!option_number(arguments, "frames", 1, 1000, &job->frames, error) ||
        !(job->panel = panel_from_options(arguments, NULL, error)) ||
        !map_from_options(arguments, job->panel, &map, error))
        return false;
    if (job->panel->interface != LG_LVDS && !pixels)
        return lg_bad_input(error, "mini-LVDS has no 7-bit words: ask for --pixels, or take its "
                                   "pins from 'lvdsgen sim --vcd'");
    return (job->scene = scene_from_options(arguments, job->panel, LG_FULL_CAPACITY, error)) &&
           (pixels || map_apply(&map, job->panel, job->scene, error)) &&
           (job->picture = lvdsgen_scene_render(job->scene, 0, error));
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct job job = {.frames = 1};
    bool pixels = has_option(arguments, "pixels");
    const char *path = option_required(arguments, "output", error);
    bool ok = path && choose_format(arguments, path, &job.format, error) &&
              set_up(&job, arguments, pixels, error) && write_file(&job, path, pixels, error);

    lvdsgen_image_free(job.picture);
    lvdsgen_scene_free(job.scene);
    lvdsgen_panel_free(job.panel);
    return ok;
}

const struct command command_vectors = {
    .name = "vectors",
    .summary = "write golden lane words or pixels, for your own testbench",
    .details =
        "The words are those that the gateware sends, blanking included: a row for each word\n"
        "clock, and seven bits for each pair, with slot 0 as the most significant.",
    .example = "lvdsgen vectors --panel lc260wxe --pattern bars -o bars.hex",
    .options = {panel_options, source_options, options, map_options, panel_override_options},
    .run = run,
};
