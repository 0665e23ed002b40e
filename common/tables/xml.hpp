#pragma once

#include <memory>
#include <rapidxml/rapidxml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace tercafs {

/// An element, or nothing, which has no children and no text. Names match without their namespace prefix.
class XmlElement {
 public:
  using Node = rapidxml::xml_node<char>;

  explicit XmlElement(const Node* node = nullptr) : node_(node) {}
  explicit operator bool() const { return node_ != nullptr; }

  [[nodiscard]] std::vector<XmlElement> children(std::string_view name) const;
  [[nodiscard]] XmlElement child(std::string_view name) const;
  [[nodiscard]] std::string_view attribute(std::string_view name) const;
  [[nodiscard]] std::string text() const;

 private:
  const Node* node_;
};

/// Throws an InputError, which lacks the file's name, if the text is malformed or beyond the limits.
class XmlDocument {
 public:
  explicit XmlDocument(std::string text);
  XmlDocument(const XmlDocument&) = delete;
  XmlDocument& operator=(const XmlDocument&) = delete;

  [[nodiscard]] XmlElement root() const { return XmlElement(document_->first_node()); }

 private:
  using Document = rapidxml::xml_document<char>;

  std::string text_;  ///< the elements point into it
  std::unique_ptr<Document> document_ = std::make_unique<Document>();
};

}  // namespace tercafs
