/* The kernel's video= option, which is recognised only to say why it will not do. */
#include "host/base/text.h"
#include "host/import/form.h"

static bool recognise(const struct lg_scan *scan)
{
    return lg_text_find(scan->text, "video=");
}

static void offer_refusal(struct lg_scan *scan)
{
    lg_candidate_reject(lg_offer(scan, 0, "%s", ""),
                        "it holds no clock or porches. The kernel takes them from a driver's table "
                        "or, with M or R, generates a CVT timing, which is seldom the panel's. Use "
                        "the datasheet's totals, or look in 'lvdsgen panels'");
}

const struct lg_form lg_form_video_option = {"video= option", recognise, .offer = offer_refusal};
