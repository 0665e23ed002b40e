#pragma once

#include <string>
#include <string_view>

#include "common/deck/deck.hpp"

// The words for a run's animals and numbers, for a reader who does not know the paper's names.
namespace tercafs {

/// Such as "carnivore A".
std::string species_label(const Species& species);
/// Such as "carnivore A, underfed (AS)" or "herbivore C", from a class's name on a tape.
std::string class_label(const std::string& name);
/// The same without the class: "carnivore A".
std::string species_label(const std::string& class_name);
bool is_underfed_class(const std::string& name);

/// Such as 42,148.
std::string head_count(double count);
/// To three digits, such as 42,100 or 1.92 million.
std::string rough_count(double count);
/// Such as 52% or 0.29%. It says 0% and 100% only of exactly that.
std::string percent(double share);
/// Such as "2 zones".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace tercafs
