#include "comparison/language/identity.hpp"

#include <array>

#include "comparison/language/labels.hpp"

namespace tercafs {
namespace {

struct Rewording {
  std::string_view now, released;
};

/// Add a row for any change to a comment in a released file of data/models.
constexpr std::array<Rewording, 8> kRewordings{
    {{"# Source: Tercafs 1970, section I.2, for the mean. The chance events and the values are ours.",
      "# Source: Tercafs 1970, section I.2. The values are ours."},
     {"# Source: Tercafs 1970, section II.2, which is headed prey and predators but gives these rates. The "
      "values are ours.",
      "# Source: Tercafs 1970, section II.2. The values are ours."},
     {"# Source: Tribut and Duron 2013, section 4, with the values of its figure 8 and the b of its section "
      "2.\n# With k above a*d/c the predators are lost.",
      "# Source: Tribut and Duron 2013, section 4. With k above a*d/c the predators are lost."},
     {"# Source: Winkler, Weber and Gomes 2020, part II for the rule and part I for the start. The other "
      "values are ours.",
      "# Source: Winkler, Weber and Gomes 2020, part II, for the rule and the start. The other values are "
      "ours."},
     {"# Source: Tercafs 1970, section I.5, and Tribut and Duron 2013, whose values these are (they swap c "
      "and d).",
      "# Source: Tercafs 1970, and Tribut and Duron 2013, whose values these are (they swap c and d)."},
     {"# Source: Tercafs 1970 quotes the share that escapes from Hassell and Varley 1969.\n# The step from "
      "one generation to the next is the textbook one, and the values are ours.",
      "# Source: Hassell's equations, as Tercafs 1970 gives them. The values are ours."},
     {"# Source: the essay \"Modélisation d'une interaction proie-prédateur\", first model. The values are "
      "ours.",
      "# Source: the essay \"Modélisation d'une interaction proie-prédateur\", first model, with its "
      "values."},
     {"# Source: the essay \"Modélisation d'une interaction proie-prédateur\", second model. The values are "
      "ours.",
      "# Source: the essay \"Modélisation d'une interaction proie-prédateur\", second model, with its "
      "values."}}};

}  // namespace

std::string identifying_text(std::string_view text) {
  std::string result = without_labels(text);
  for (const Rewording& rewording : kRewordings)
    result = replace_all(result, rewording.now, rewording.released);
  return result;
}

}  // namespace tercafs
