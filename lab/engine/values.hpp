#pragma once

#include <emscripten/val.h>

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Plain JavaScript values that own their data, and so outlive the call.
namespace tercafs::lab {

using emscripten::val;

inline val js(const val& value) { return value; }
inline val js(double number) { return val(number); }
inline val js(int number) { return val(number); }
inline val js(std::size_t number) { return val(static_cast<double>(number)); }
inline val js(bool truth) { return val(truth); }
inline val js(const std::string& text) { return val(text); }
inline val js(std::string_view text) { return val(std::string(text)); }
inline val js(const char* text) { return js(std::string_view(text)); }

/// An array of what `convert` makes of each item.
val array_of(const auto& items, const auto& convert) {
  val array = val::array();
  int size = 0;
  for (const auto& item : items) array.set(size++, js(convert(item)));
  return array;
}

template <class Item>
val js(const std::vector<Item>& items) {
  return array_of(items, [](const Item& item) { return js(item); });
}

struct Member {
  Member(const char* key, const auto& content) : name(key), value(js(content)) {}
  const char* name;
  val value;
};

/// The JavaScript string for a literal. Making it anew for each use would take a tenth of a redraw.
inline const val& key_for(const char* literal) {
  static std::map<const char*, val> keys;
  return keys.try_emplace(literal, literal).first->second;
}

inline val with(val target, std::initializer_list<Member> members) {
  for (const Member& member : members) target.set(key_for(member.name), member.value);
  return target;
}
inline val object(std::initializer_list<Member> members) { return with(val::object(), members); }

inline val float_array(std::span<const double> numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}
inline val byte_array(std::string_view bytes) {
  const auto* const first = reinterpret_cast<const unsigned char*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), first)).call<val>("slice");
}

}  // namespace tercafs::lab
