#include "common/tables/xml.hpp"

#include <algorithm>
#include <cstring>

#include "common/errors.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

constexpr int kDeepestXml = 64;
constexpr std::size_t kMostXmlParts = 8'000'000;

InputError malformed_xml() { return InputError{"the workbook's XML is damaged; save it again"}; }

bool has_local_name(const rapidxml::xml_base<char>& node, std::string_view name) {
  const std::string_view whole(node.name(), node.name_size());
  return whole.substr(whole.find(':') + 1) == name;
}

std::size_t end_of(std::string_view text, std::string_view mark, std::size_t from) {
  const std::size_t at = text.find(mark, from);
  if (at == std::string_view::npos) throw malformed_xml();
  return at + mark.size();
}

/// Just past the tag that opens at `at`.
std::size_t end_of_tag(std::string_view text, std::size_t at) {
  const std::size_t name_end = text.find_first_of(" \t\r\n>", at);
  while ((at = text.find_first_of("\"'>", at)) != std::string_view::npos) {
    if (text[at] == '>') return at + 1;
    if (at < name_end || !trim_right(text.substr(0, at), " \t\r\n").ends_with('=')) break;
    at = end_of(text, text.substr(at, 1), at + 1);
  }
  throw malformed_xml();
}

/// RapidXML recurses for each level and keeps every element and attribute, so both are bounded first.
void check_xml_limits(std::string_view text) {
  if (static_cast<std::size_t>(std::ranges::count_if(text, [](char c) { return c == '<' || c == '='; })) >
      kMostXmlParts)
    throw InputError("the workbook has too many cells; save the sheet as CSV");
  int depth = 0;
  for (std::size_t at = 0; (at = text.find('<', at)) != std::string_view::npos;) {
    const auto rest = text.substr(at);
    if (rest.starts_with("<?")) {
      at = end_of(text, "?>", at + 2);
    } else if (rest.starts_with("<!--")) {
      at = end_of(text, "-->", at + 4);
    } else if (rest.starts_with("<![CDATA[")) {
      at = end_of(text, "]]>", at);
    } else {
      at = end_of_tag(text, at);
      depth += rest[1] == '/' ? -1 : text[at - 2] == '/' ? 0 : 1;
      if (rest[1] == '!' || depth < 0 || depth > kDeepestXml) throw malformed_xml();
    }
  }
}

/// RapidXML makes no node of text that is all blanks, such as the space between two words in different
/// styles. It parses in place, so they still follow the element's start tag.
std::string blanks_in(const XmlElement::Node& element) {
  const auto* last = element.first_attribute() == nullptr ? nullptr : element.last_attribute();
  const char* end = std::strchr(last == nullptr ? element.name() : last->value() + last->value_size(), '>');
  return end == nullptr || end[-1] == '/' ? "" : std::string(end + 1, std::strspn(end + 1, " \t\r\n"));
}

}  // namespace

std::vector<XmlElement> XmlElement::children(std::string_view name) const {
  std::vector<XmlElement> found;
  for (const Node* node = node_ == nullptr ? nullptr : node_->first_node(); node != nullptr;
       node = node->next_sibling())
    if (has_local_name(*node, name)) found.emplace_back(node);
  return found;
}

XmlElement XmlElement::child(std::string_view name) const {
  const auto found = children(name);
  return found.empty() ? XmlElement() : found[0];
}

std::string_view XmlElement::attribute(std::string_view name) const {
  for (const auto* found = node_ == nullptr ? nullptr : node_->first_attribute(); found != nullptr;
       found = found->next_attribute())
    if (has_local_name(*found, name)) return {found->value(), found->value_size()};
  return {};
}

std::string XmlElement::text() const {
  if (node_ != nullptr && node_->first_node() == nullptr) return blanks_in(*node_);
  std::string text;
  for (const Node* node = node_ == nullptr ? nullptr : node_->first_node(); node != nullptr;
       node = node->next_sibling())
    if (node->type() != rapidxml::node_element) text.append(node->value(), node->value_size());
  return text;
}

XmlDocument::XmlDocument(std::string text) : text_(std::move(text)) {
  check_xml_limits(text_);
  try {
    document_->parse<rapidxml::parse_validate_closing_tags | rapidxml::parse_no_string_terminators>(
        text_.data());
  } catch (const rapidxml::parse_error&) {
    throw malformed_xml();
  }
}

}  // namespace tercafs
