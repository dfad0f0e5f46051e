#include "host/board/pll.h"

#include <math.h>

/* Lattice FPGA-DS-02012, table 3.23. Below that detector rate its jitter is not guaranteed. */
#define MIN_DETECTOR_HZ 10e6
#define MIN_VCO_HZ      400e6
#define MAX_VCO_HZ      800e6
#define MAX_DIVIDER     128
/* The link runs on a global clock, which the slowest grade rates at 257 MHz (table 3.22). */
#define MIN_LINK_HZ 100e6
#define MAX_LINK_HZ 250e6

#define ROUNDING_HZ 1e-3

struct search {
    double wanted_hz;
    unsigned bits_per_word;
    struct lg_pll_setting trial, best;
    double best_miss_hz, best_detectors;
};

static bool within(double hz, double min, double max)
{
    return hz >= min - ROUNDING_HZ && hz <= max + ROUNDING_HZ;
}

/* Of two equally near, that with the faster phase detectors has less jitter. */
static void consider(struct search *search, double detectors)
{
    double miss_hz = fabs(search->trial.word_hz - search->wanted_hz);
    bool tied = fabs(miss_hz - search->best_miss_hz) < ROUNDING_HZ;
    if (tied ? detectors > search->best_detectors : miss_hz < search->best_miss_hz) {
        search->best = search->trial;
        search->best_miss_hz = miss_hz;
        search->best_detectors = detectors;
    }
}

static void search_second(struct search *search, double first_detector_hz, double link_hz)
{
    unsigned *divider = search->trial.divider;
    for (unsigned reference = 1; link_hz / reference >= MIN_DETECTOR_HZ; reference++) {
        double detector_hz = link_hz / reference;
        /* An even edge divider keeps the duty at half, and the word's divider whole. */
        for (unsigned edge = 2; edge / 2 * search->bits_per_word <= MAX_DIVIDER; edge += 2) {
            unsigned word = edge / 2 * search->bits_per_word;
            double feedback = round(search->wanted_hz * word / detector_hz);
            if (!within(detector_hz * feedback, MIN_VCO_HZ, MAX_VCO_HZ))
                continue;
            divider[LG_SECOND_REFERENCE] = reference;
            divider[LG_SECOND_FEEDBACK] = (unsigned)feedback;
            divider[LG_SECOND_EDGE] = edge;
            divider[LG_SECOND_WORD] = word;
            search->trial.word_hz = detector_hz * feedback / word;
            consider(search, first_detector_hz * detector_hz);
        }
    }
}

static void search_links(struct search *search, double detector_hz, double vco_hz)
{
    for (unsigned link = 2; vco_hz / link >= MIN_LINK_HZ; link++) {
        search->trial.divider[LG_FIRST_LINK] = link;
        if (vco_hz / link <= MAX_LINK_HZ)
            search_second(search, detector_hz, vco_hz / link);
    }
}

bool lg_pll_solve(uint32_t oscillator_hz, double word_hz, unsigned bits_per_word,
                  struct lg_pll_setting *setting)
{
    struct search search = {word_hz, bits_per_word, .best_miss_hz = INFINITY};
    for (unsigned reference = 1; oscillator_hz >= MIN_DETECTOR_HZ * reference; reference++) {
        double detector_hz = (double)oscillator_hz / reference;
        for (unsigned feedback = 1; detector_hz * feedback <= MAX_VCO_HZ; feedback++) {
            search.trial.divider[LG_FIRST_REFERENCE] = reference;
            search.trial.divider[LG_FIRST_FEEDBACK] = feedback;
            if (detector_hz * feedback >= MIN_VCO_HZ)
                search_links(&search, detector_hz, detector_hz * feedback);
        }
    }
    *setting = search.best;
    return search.best_miss_hz <= word_hz / 1000;
}
