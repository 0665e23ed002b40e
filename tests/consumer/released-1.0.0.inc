// A use of each declaration in the headers of 1.0.0, listed from Clang's syntax tree of that release.
// Never edit a line to make it compile: it stands for a user's program. See released.cpp.

#include "common/deck/deck.hpp"
namespace tercafs::released {
void common_deck_deck_hpp() {
  USE(Curves{a<decltype(Curves::lot)>(), a<decltype(Curves::ltt)>(), a<decltype(Curves::vlmt)>(), a<decltype(Curves::loh)>(), a<decltype(Curves::lth)>(), a<decltype(Curves::vlmh)>(), a<decltype(Curves::vlo)>(), a<decltype(Curves::vlt)>(), a<decltype(Curves::rlmi)>(), a<decltype(Curves::rlmx)>(), a<decltype(Curves::rho)>(), a<decltype(Curves::relm)>(), a<decltype(Curves::remi)>()});
  static_assert(same<decltype(Curves::lot), double>);
  static_assert(same<decltype(Curves::ltt), double>);
  static_assert(same<decltype(Curves::vlmt), double>);
  static_assert(same<decltype(Curves::loh), double>);
  static_assert(same<decltype(Curves::lth), double>);
  static_assert(same<decltype(Curves::vlmh), double>);
  static_assert(same<decltype(Curves::vlo), double>);
  static_assert(same<decltype(Curves::vlt), double>);
  static_assert(same<decltype(Curves::rlmi), double>);
  static_assert(same<decltype(Curves::rlmx), double>);
  static_assert(same<decltype(Curves::rho), double>);
  static_assert(same<decltype(Curves::relm), double>);
  static_assert(same<decltype(Curves::remi), double>);
  USE(a<const Curves&>() == a<const Curves&>());
  USE(Species{a<decltype(Species::name)>(), a<decltype(Species::carnivore)>(), a<decltype(Species::d)>(), a<decltype(Species::v)>(), a<decltype(Species::n)>(), a<decltype(Species::tr)>(), a<decltype(Species::dz)>(), a<decltype(Species::gamj)>(), a<decltype(Species::sal)>(), a<decltype(Species::epsj)>(), a<decltype(Species::hassell)>(), a<decltype(Species::graze)>(), a<decltype(Species::starve)>(), a<decltype(Species::diet)>()});
  static_assert(same<decltype(Species::name), std::string>);
  static_assert(same<decltype(Species::carnivore), bool>);
  static_assert(same<decltype(Species::d), double>);
  static_assert(same<decltype(Species::v), double>);
  static_assert(same<decltype(Species::n), double>);
  static_assert(same<decltype(Species::tr), double>);
  static_assert(same<decltype(Species::dz), double>);
  static_assert(same<decltype(Species::gamj), double>);
  static_assert(same<decltype(Species::sal), double>);
  static_assert(same<decltype(Species::epsj), double>);
  static_assert(same<decltype(Species::hassell), double>);
  static_assert(same<decltype(Species::graze), double>);
  static_assert(same<decltype(Species::starve), double>);
  static_assert(same<decltype(Species::diet), std::vector<bool>>);
  USE(Population{a<decltype(Population::name)>(), a<decltype(Population::species)>(), a<decltype(Population::underfed)>(), a<decltype(Population::count)>(), a<decltype(Population::o)>(), a<decltype(Population::otr)>(), a<decltype(Population::po)>(), a<decltype(Population::prgx)>(), a<decltype(Population::m)>(), a<decltype(Population::curves)>()});
  static_assert(same<decltype(Population::name), std::string>);
  static_assert(same<decltype(Population::species), std::size_t>);
  static_assert(same<decltype(Population::underfed), bool>);
  static_assert(same<decltype(Population::count), double>);
  static_assert(same<decltype(Population::o), double>);
  static_assert(same<decltype(Population::otr), double>);
  static_assert(same<decltype(Population::po), double>);
  static_assert(same<decltype(Population::prgx), double>);
  static_assert(same<decltype(Population::m), std::optional<double>>);
  static_assert(same<decltype(Population::curves), Curves>);
  USE(ClimateSeries{a<decltype(ClimateSeries::k)>(), a<decltype(ClimateSeries::value)>()});
  static_assert(same<decltype(ClimateSeries::k), std::vector<double>>);
  static_assert(same<decltype(ClimateSeries::value), std::vector<double>>);
  USE(is<double>(a<const ClimateSeries&>().at(a<std::size_t>(), a<std::size_t>(), a<std::size_t>())));
  USE(is<bool>(a<const ClimateSeries&>().repeats(a<std::size_t>())));
  USE(a<const ClimateSeries&>() == a<const ClimateSeries&>());
  USE(Zone{a<decltype(Zone::name)>(), a<decltype(Zone::temperature)>(), a<decltype(Zone::humidity)>(), a<decltype(Zone::area)>(), a<decltype(Zone::pcap)>(), a<decltype(Zone::prate)>(), a<decltype(Zone::pstart)>(), a<decltype(Zone::proot)>()});
  static_assert(same<decltype(Zone::name), std::string>);
  static_assert(same<decltype(Zone::temperature), ClimateSeries>);
  static_assert(same<decltype(Zone::humidity), ClimateSeries>);
  static_assert(same<decltype(Zone::area), std::optional<double>>);
  static_assert(same<decltype(Zone::pcap), double>);
  static_assert(same<decltype(Zone::prate), double>);
  static_assert(same<decltype(Zone::pstart), double>);
  static_assert(same<decltype(Zone::proot), double>);
  USE(is<bool>(a<const Zone&>().has_climate_of(a<const Zone&>())));
  static_assert(in_order({GammaH::power, GammaH::product}));
  static_assert(in_order({Lethal::stop, Lethal::avoid}));
  static_assert(in_order({Refeed::yes, Refeed::no}));
  static_assert(in_order({Mates::own_class, Mates::species}));
  static_assert(in_order({EggLoss::printed, EggLoss::balanced}));
  static_assert(in_order({Origin::table1, Origin::assumed, Origin::deck, Origin::command_line}));
  USE(Deck{a<decltype(Deck::title)>(), a<decltype(Deck::i1)>(), a<decltype(Deck::k1)>(), a<decltype(Deck::k2)>(), a<decltype(Deck::k3)>(), a<decltype(Deck::k4)>(), a<decltype(Deck::k5)>(), a<decltype(Deck::cycles)>(), a<decltype(Deck::be)>(), a<decltype(Deck::pp)>(), a<decltype(Deck::jj)>(), a<decltype(Deck::y)>(), a<decltype(Deck::x)>(), a<decltype(Deck::u1)>(), a<decltype(Deck::gammah)>(), a<decltype(Deck::lethal)>(), a<decltype(Deck::refeed)>(), a<decltype(Deck::mates)>(), a<decltype(Deck::eggloss)>(), a<decltype(Deck::plants)>(), a<decltype(Deck::species)>(), a<decltype(Deck::classes)>(), a<decltype(Deck::carnivores)>(), a<decltype(Deck::zones)>(), a<decltype(Deck::origins)>(), a<decltype(Deck::extension_cards)>()});
  static_assert(same<decltype(Deck::title), std::string>);
  static_assert(same<decltype(Deck::i1), std::size_t>);
  static_assert(same<decltype(Deck::k1), std::size_t>);
  static_assert(same<decltype(Deck::k2), std::size_t>);
  static_assert(same<decltype(Deck::k3), std::size_t>);
  static_assert(same<decltype(Deck::k4), std::size_t>);
  static_assert(same<decltype(Deck::k5), std::size_t>);
  static_assert(same<decltype(Deck::cycles), std::size_t>);
  static_assert(same<decltype(Deck::be), double>);
  static_assert(same<decltype(Deck::pp), double>);
  static_assert(same<decltype(Deck::jj), double>);
  static_assert(same<decltype(Deck::y), double>);
  static_assert(same<decltype(Deck::x), double>);
  static_assert(same<decltype(Deck::u1), double>);
  static_assert(same<decltype(Deck::gammah), GammaH>);
  static_assert(same<decltype(Deck::lethal), Lethal>);
  static_assert(same<decltype(Deck::refeed), Refeed>);
  static_assert(same<decltype(Deck::mates), Mates>);
  static_assert(same<decltype(Deck::eggloss), EggLoss>);
  static_assert(same<decltype(Deck::plants), bool>);
  static_assert(same<decltype(Deck::species), std::vector<Species>>);
  static_assert(same<decltype(Deck::classes), std::vector<Population>>);
  static_assert(same<decltype(Deck::carnivores), std::size_t>);
  static_assert(same<decltype(Deck::zones), std::vector<Zone>>);
  static_assert(same<decltype(Deck::origins), std::map<std::string, Origin>>);
  static_assert(same<decltype(Deck::extension_cards), std::set<std::string>>);
  USE(a<Deck&>().add_species(a<const std::string&>(), a<bool>()));
  USE(a<Deck&>().add_species_like(a<const std::string&>(), a<const Deck&>(), a<std::size_t>()));
  USE(is<std::string>(a<const Deck&>().heading()));
  USE(is<bool>(a<const Deck&>().climate_repeats()));
  USE(is<std::size_t>(a<const Deck&>().carnivore_classes()));
  USE(is<const Species&>(a<const Deck&>().species_of(a<std::size_t>())));
  USE(is<double>(a<const Deck&>().speed(a<std::size_t>())));
  USE(is<double>(a<const Deck&>().mortality(a<std::size_t>())));
  USE(is<double>(a<const Deck&>().area(a<std::size_t>())));
  USE(is<bool>(a<const Deck&>().eats(a<std::size_t>(), a<std::size_t>())));
  USE(is<std::string>(carnivore_class_name(a<const std::string&>(), a<bool>())));
  USE(is<bool>(is_carnivore_class(a<const std::string&>())));
}
}

#include "common/text.hpp"
namespace tercafs::released {
void common_text_hpp() {
  static_assert(same<Strings, std::vector<std::string>>);
  USE(is<bool>(is_digit(a<char>())));
  USE(is<bool>(is_letter(a<char>())));
  USE(is<bool>(is_name_char(a<char>())));
  USE(is<bool>(is_blank(a<char>())));
  USE(is<bool>(is_one_of(a<char>(), a<std::string_view>())));
  USE(is<std::string>(upper(a<std::string_view>())));
  USE(is<std::string>(lower(a<std::string_view>())));
  USE(is<std::string_view>(trim(a<std::string_view>())));
  USE(is<std::string_view>(trim(a<std::string_view>(), a<std::string_view>())));
  USE(is<std::string_view>(trim_right(a<std::string_view>())));
  USE(is<std::string_view>(trim_right(a<std::string_view>(), a<std::string_view>())));
  USE(is<std::string>(replace_all(a<std::string_view>(), a<std::string_view>(), a<std::string_view>())));
  USE(is<std::string>(join(a<const Strings&>())));
  USE(is<std::string>(join(a<const Strings&>(), a<std::string_view>())));
  USE(is<std::vector<std::string_view>>(words(a<std::string_view>())));
  USE(is<std::vector<std::string_view>>(words(a<std::string_view>(), a<std::string_view>())));
  USE(is<std::vector<std::string_view>>(split(a<std::string_view>(), a<char>())));
  USE(is<Strings>(wrap(a<std::string_view>(), a<std::size_t>())));
  USE(is<std::size_t>(character_count(a<std::string_view>())));
  USE(is<std::string_view>(first_characters(a<std::string_view>(), a<std::size_t>())));
  USE(is<std::string>(shorten(a<std::string_view>())));
  USE(is<std::string>(shorten(a<std::string_view>(), a<std::size_t>())));
  USE(is<std::optional<std::size_t>>(find_name(a<const Strings&>(), a<std::string_view>())));
  USE(is<Strings>(nearest_names(a<std::string_view>(), a<const Strings&>())));
  USE(is<std::string>(did_you_mean(a<std::string_view>(), a<const Strings&>())));
  USE(is<std::optional<double>>(parse_number(a<std::string_view>())));
  USE(is<double>(require_number(a<std::string_view>(), a<std::string_view>())));
  USE(is<bool>(may_be_thousands(a<std::string_view>(), a<char>())));
  USE(is<std::string>(exact(a<double>())));
  USE(is<std::string>(rounded(a<double>())));
}
}

#include "common/range.hpp"
namespace tercafs::released {
void common_range_hpp() {
  USE(kInfinity);
  USE(kMissing);
  USE(is<double>(largest_size(a<std::span<const double>>())));
  USE(Range{a<decltype(Range::low)>(), a<decltype(Range::high)>(), a<decltype(Range::excludes_low)>(), a<decltype(Range::whole)>()});
  static_assert(same<decltype(Range::low), double>);
  static_assert(same<decltype(Range::high), double>);
  static_assert(same<decltype(Range::excludes_low), bool>);
  static_assert(same<decltype(Range::whole), bool>);
  USE(is<bool>(a<const Range&>().contains(a<double>())));
  USE(is<std::string>(a<const Range&>().describe()));
  USE(require_in(a<const Range&>(), a<double>(), a<std::string_view>()));
  USE(is<double>(require_value(a<std::string_view>(), a<std::string_view>(), a<const Range&>())));
  USE(is<double>(require_value(a<std::string_view>(), a<std::string_view>(), a<const Range&>(), a<const Strings&>())));
  USE(kAnyNumber);
  USE(kNotNegative);
  USE(kPositive);
  USE(kFraction);
  USE(kPercent);
  USE(is<Range>(whole_numbers(a<double>(), a<double>())));
}
}

#include "common/deck/glossary.hpp"
namespace tercafs::released {
void common_deck_glossary_hpp() {
  static_assert(in_order({Scope::run, Scope::species, Scope::carnivore, Scope::herbivore, Scope::population, Scope::carnivore_class, Scope::curve, Scope::zone}));
  USE(is<bool>(belongs_to_class(a<Scope>())));
  static_assert(in_order({Section::table1, Section::assumed, Section::reading, Section::extension}));
  USE(is<std::string_view>(describe(a<Section>())));
  USE(Field{a<decltype(Field::get)>(), a<decltype(Field::set)>(), a<decltype(Field::series)>()});
  static_assert(same<decltype(Field::get), double (*)(const Deck&, std::size_t)>);
  static_assert(same<decltype(Field::set), void (*)(Deck&, std::size_t, double)>);
  static_assert(same<decltype(Field::series), ClimateSeries Zone::*>);
  USE(ParameterKind{a<decltype(ParameterKind::stem)>(), a<decltype(ParameterKind::scope)>(), a<decltype(ParameterKind::field)>(), a<decltype(ParameterKind::range)>(), a<decltype(ParameterKind::section)>(), a<decltype(ParameterKind::defaults)>(), a<decltype(ParameterKind::unit)>(), a<decltype(ParameterKind::meaning)>(), a<decltype(ParameterKind::choices)>(), a<decltype(ParameterKind::needs_plants)>()});
  static_assert(same<decltype(ParameterKind::stem), std::string_view>);
  static_assert(same<decltype(ParameterKind::scope), Scope>);
  static_assert(same<decltype(ParameterKind::field), Field>);
  static_assert(same<decltype(ParameterKind::range), Range>);
  static_assert(same<decltype(ParameterKind::section), Section>);
  static_assert(same<decltype(ParameterKind::defaults), std::vector<double>>);
  static_assert(same<decltype(ParameterKind::unit), std::string_view>);
  static_assert(same<decltype(ParameterKind::meaning), std::string_view>);
  static_assert(same<decltype(ParameterKind::choices), Strings>);
  static_assert(same<decltype(ParameterKind::needs_plants), bool>);
  USE(is<const std::vector<ParameterKind>&>(glossary()));
  USE(is<const Deck&>(deck_1970()));
}
}

#include "common/deck/parameters.hpp"
namespace tercafs::released {
void common_deck_parameters_hpp() {
  USE(Parameter{a<decltype(Parameter::kind)>(), a<decltype(Parameter::owner)>()});
  static_assert(same<decltype(Parameter::kind), const ParameterKind*>);
  static_assert(same<decltype(Parameter::owner), std::size_t>);
  USE(is<double>(a<const Parameter&>().get(a<const Deck&>())));
  USE(a<const Parameter&>().set(a<Deck&>(), a<double>()));
  USE(is<bool>(a<const Parameter&>().is_climate()));
  USE(is<const ClimateSeries&>(a<const Parameter&>().series(a<const Deck&>())));
  USE(is<ClimateSeries&>(a<const Parameter&>().series(a<Deck&>())));
  USE(is<std::string>(a<const Parameter&>().owner_name(a<const Deck&>())));
  USE(is<std::string>(a<const Parameter&>().name(a<const Deck&>())));
  USE(is<std::string>(a<const Parameter&>().text(a<const Deck&>())));
  USE(is<double>(a<const Parameter&>().effective(a<const Deck&>())));
  USE(is<Origin>(a<const Parameter&>().origin(a<const Deck&>())));
  USE(is<bool>(a<const Parameter&>().is_in_table1(a<const Deck&>())));
  USE(is<double>(a<const Parameter&>().parse(a<std::string_view>(), a<std::string_view>())));
  USE(is<std::string_view>(origin_word(a<Origin>())));
  USE(is<std::vector<Parameter>>(all_parameters(a<const Deck&>())));
  USE(is<std::vector<Parameter>>(parameters_of(a<const Deck&>())));
  USE(ParameterIndex(a<const Deck&>()));
  USE(is<const std::vector<Parameter>&>(a<const ParameterIndex&>().find(a<std::string_view>())));
  USE(is<const std::vector<Parameter>&>(a<const ParameterIndex&>().require(a<std::string_view>())));
  USE(is<const Strings&>(a<const ParameterIndex&>().names_like(a<std::string_view>())));
  USE(set_parameter(a<Deck&>(), a<std::string_view>(), a<std::string_view>()));
}
}

#include "common/io/source.hpp"
namespace tercafs::released {
void common_io_source_hpp() {
  USE(Source(a<std::string>(), a<std::string>()));
  USE(is<const std::string&>(a<const Source&>().name()));
  USE(is<const std::vector<std::string_view>&>(a<const Source&>().lines()));
  USE(is<std::size_t>(a<const Source&>().line_number(a<std::string_view>())));
  USE(a<Source&>().error(a<std::string_view>(), a<std::string_view>()));
  USE(a<Source&>().warn(a<std::string_view>(), a<std::string_view>()));
  USE(a<Source&>().fail(a<std::string_view>(), a<std::string_view>()));
  USE(a<Source&>().throw_if_errors());
  USE(is<const Strings&>(a<const Source&>().warnings()));
  USE(is<std::string>(a<const Source&>().describe(a<std::string_view>(), a<std::string_view>())));
}
}

#include "common/deck/cards.hpp"
namespace tercafs::released {
void common_deck_cards_hpp() {
  USE(kCardSeparators);
  static_assert(in_order({CardKind::blank, CardKind::title, CardKind::format, CardKind::assignments, CardKind::names, CardKind::values}));
  USE(Card{a<decltype(Card::kind)>(), a<decltype(Card::text)>()});
  static_assert(same<decltype(Card::kind), CardKind>);
  static_assert(same<decltype(Card::text), std::string_view>);
  USE(is<std::vector<std::string_view>>(card_images(a<Source&>())));
  USE(is<std::vector<Card>>(classify_cards(a<Source&>(), a<const std::vector<std::string_view>&>(), a<const ParameterIndex&>())));
  USE(is<std::string_view>(before_comment(a<std::string_view>())));
  USE(is<std::string>(keyword_of(a<std::string_view>())));
  USE(is<std::string_view>(after_keyword(a<std::string_view>())));
}
}

#include "common/io/table.hpp"
namespace tercafs::released {
void common_io_table_hpp() {
  static_assert(in_order({DecimalMark::detect, DecimalMark::point, DecimalMark::comma}));
  USE(Table{a<decltype(Table::name)>(), a<decltype(Table::has_header)>(), a<decltype(Table::columns)>(), a<decltype(Table::lines)>(), a<decltype(Table::warnings)>()});
  USE(Table::Column{a<decltype(Table::Column::name)>(), a<decltype(Table::Column::values)>(), a<decltype(Table::Column::fault)>()});
  static_assert(same<decltype(Table::Column::name), std::string>);
  static_assert(same<decltype(Table::Column::values), std::vector<double>>);
  static_assert(same<decltype(Table::Column::fault), std::string>);
  static_assert(same<decltype(Table::name), std::string>);
  static_assert(same<decltype(Table::has_header), bool>);
  static_assert(same<decltype(Table::columns), std::vector<Table::Column>>);
  static_assert(same<decltype(Table::lines), std::vector<std::size_t>>);
  static_assert(same<decltype(Table::warnings), Strings>);
  USE(is<Strings>(a<const Table&>().column_names()));
  USE(is<std::optional<std::size_t>>(a<const Table&>().find(a<std::string_view>())));
  USE(is<bool>(a<const Table&>().has_numbers(a<std::size_t>())));
  USE(is<const std::vector<double>&>(a<const Table&>().numbers(a<std::size_t>())));
  USE(is<std::vector<std::size_t>>(a<const Table&>().rows_by_time(a<std::size_t>())));
  USE(a<const Table&>().fail(a<std::size_t>(), a<std::string_view>()));
  USE(is<Table>(parse_table(a<std::string>(), a<const std::string&>())));
  USE(is<Table>(parse_table(a<std::string>(), a<const std::string&>(), a<DecimalMark>())));
  USE(is<Table>(read_table(a<const std::filesystem::path&>())));
  USE(is<Table>(read_table(a<const std::filesystem::path&>(), a<DecimalMark>())));
}
}

#include "common/deck/climate_table.hpp"
namespace tercafs::released {
void common_deck_climate_table_hpp() {
  USE(is<Strings>(apply_climate(a<Deck&>(), a<const Table&>())));
}
}

#include "common/deck/declarations.hpp"
namespace tercafs::released {
void common_deck_declarations_hpp() {
  USE(Declarations(a<Source&>(), a<std::vector<std::string_view>&>(), a<Deck&>()));
  USE(is<bool>(a<const Declarations&>().empty()));
  USE(a<Declarations&>().inherit());
}
}

#include "common/deck/extensions.hpp"
namespace tercafs::released {
void common_deck_extensions_hpp() {
  USE(is<bool>(has_own_species(a<const Deck&>())));
  USE(is<bool>(has_own_zones(a<const Deck&>())));
  USE(is<std::string>(beyond_1970(a<const Deck&>())));
  USE(is<Strings>(idle_inputs(a<const Deck&>())));
}
}

#include "common/deck/fortran_format.hpp"
namespace tercafs::released {
void common_deck_fortran_format_hpp() {
  USE(FixedField{a<decltype(FixedField::card)>(), a<decltype(FixedField::column)>(), a<decltype(FixedField::width)>(), a<decltype(FixedField::decimals)>(), a<decltype(FixedField::integer)>(), a<decltype(FixedField::blanks_are_zeros)>()});
  static_assert(same<decltype(FixedField::card), std::size_t>);
  static_assert(same<decltype(FixedField::column), std::size_t>);
  static_assert(same<decltype(FixedField::width), std::size_t>);
  static_assert(same<decltype(FixedField::decimals), int>);
  static_assert(same<decltype(FixedField::integer), bool>);
  static_assert(same<decltype(FixedField::blanks_are_zeros), bool>);
  USE(FortranFormat(a<std::string_view>()));
  USE(is<std::vector<FixedField>>(a<const FortranFormat&>().layout(a<std::size_t>())));
  USE(is<std::optional<double>>(read_fixed_field(a<std::string_view>(), a<const FixedField&>())));
}
}

#include "common/deck/punch.hpp"
namespace tercafs::released {
void common_deck_punch_hpp() {
  USE(is<std::string>(punch(a<const Deck&>())));
}
}

#include "common/deck/reader.hpp"
namespace tercafs::released {
void common_deck_reader_hpp() {
  USE(LoadedDeck{a<decltype(LoadedDeck::deck)>(), a<decltype(LoadedDeck::warnings)>()});
  static_assert(same<decltype(LoadedDeck::deck), Deck>);
  static_assert(same<decltype(LoadedDeck::warnings), Strings>);
  USE(is<LoadedDeck>(parse_deck(a<std::string>(), a<const std::string&>())));
  USE(is<LoadedDeck>(read_deck(a<const std::filesystem::path&>())));
}
}

#include "common/deck/value_cards.hpp"
namespace tercafs::released {
void common_deck_value_cards_hpp() {
  USE(CardValue{a<decltype(CardValue::place)>(), a<decltype(CardValue::text)>()});
  static_assert(same<decltype(CardValue::place), std::string_view>);
  static_assert(same<decltype(CardValue::text), std::string>);
  static_assert(same<CardValues, std::vector<CardValue>>);
  USE(is<std::optional<CardValues>>(free_values(a<Source&>(), a<std::string_view>(), a<std::size_t>())));
  USE(is<CardValues>(fixed_values(a<Source&>(), a<std::span<const Card>>(), a<const std::vector<FixedField>&>())));
}
}

#include "common/deck/statements.hpp"
namespace tercafs::released {
void common_deck_statements_hpp() {
  USE(Statement{a<decltype(Statement::names)>(), a<decltype(Statement::rows)>()});
  static_assert(same<decltype(Statement::names), std::vector<std::string_view>>);
  static_assert(same<decltype(Statement::rows), std::vector<CardValues>>);
  USE(is<bool>(a<const Statement&>().is_table()));
  USE(Statements{a<decltype(Statements::title)>(), a<decltype(Statements::list)>()});
  static_assert(same<decltype(Statements::title), std::string>);
  static_assert(same<decltype(Statements::list), std::vector<Statement>>);
  USE(is<Statements>(read_statements(a<Source&>(), a<const std::vector<Card>&>())));
}
}

#include "common/deck/validation.hpp"
namespace tercafs::released {
void common_deck_validation_hpp() {
  USE(kMostTapeRows);
  USE(Conflict{a<decltype(Conflict::names)>(), a<decltype(Conflict::message)>()});
  static_assert(same<decltype(Conflict::names), Strings>);
  static_assert(same<decltype(Conflict::message), std::string>);
  USE(is<std::vector<Conflict>>(conflicts_in(a<const Deck&>())));
  USE(validate(a<const Deck&>()));
}
}

#include "common/errors.hpp"
namespace tercafs::released {
void common_errors_hpp() {
  static_assert(std::is_base_of_v<std::runtime_error, InputError>);
  static_assert(std::is_base_of_v<std::runtime_error, SystemError>);
  static_assert(in_order({StopReason::none, StopReason::lethal, StopReason::overflow, StopReason::negative, StopReason::undefined, StopReason::event_cap, StopReason::step_cap, StopReason::stiff, StopReason::animal_cap, StopReason::invalid}));
  USE(is<std::string_view>(status_word(a<StopReason>())));
  USE(Stop{a<decltype(Stop::reason)>(), a<decltype(Stop::time)>(), a<decltype(Stop::message)>()});
  static_assert(same<decltype(Stop::reason), StopReason>);
  static_assert(same<decltype(Stop::time), double>);
  static_assert(same<decltype(Stop::message), std::string>);
  USE(is<bool>(a<const Stop&>().operator bool()));
  USE(InputError(a<std::string>()), InputError(""), SystemError(a<std::string>()), SystemError(""));
}
}

#include "common/grid.hpp"
namespace tercafs::released {
void common_grid_hpp() {
  USE(Grid(a<double>(), a<double>()));
  USE(is<double>(a<const Grid&>().operator[](a<std::size_t>())));
  USE(is<double>(whole_steps(a<double>(), a<double>())));
  USE(is<std::vector<double>>(grid_points(a<double>(), a<double>(), a<double>())));
  USE(is<double>(interpolate(a<const std::vector<double>&>(), a<const std::vector<double>&>(), a<double>())));
  USE(is<double>(round_step(a<double>())));
}
}

#include "common/io/csv.hpp"
namespace tercafs::released {
void common_io_csv_hpp() {
  USE(Csv());
  USE(Csv(a<const Strings&>()));
  USE(is<Csv&>(a<Csv&>().text(a<std::string_view>())));
  USE(is<Csv&>(a<Csv&>().number(a<double>())));
  USE(is<Csv&>(a<Csv&>().numbers(a<std::span<const double>>())));
  USE(is<Csv&>(a<Csv&>().cells(a<std::string_view>())));
  USE(a<Csv&>().end_row());
  USE(is<const std::string&>(a<const Csv&>().str()));
  USE(a<Csv&>().clear());
  USE(is<std::vector<std::string_view>>(split_cells(a<std::string_view>(), a<char>())));
}
}

#include "common/io/output_file.hpp"
namespace tercafs::released {
void common_io_output_file_hpp() {
  USE(Descriptor(a<const std::filesystem::path&>(), a<int>()));
  USE(is<int>(a<const Descriptor&>().get()));
  static_assert(in_order({OutputFile::Mode::replace, OutputFile::Mode::append}));
  USE(OutputFile(a<std::filesystem::path>()));
  USE(OutputFile(a<std::filesystem::path>(), a<OutputFile::Mode>()));
  USE(a<OutputFile&>().write(a<std::string_view>()));
  USE(a<OutputFile&>().flush());
}
}

#include "common/io/output_folder.hpp"
namespace tercafs::released {
void common_io_output_folder_hpp() {
  USE(OutputFolder(a<const std::filesystem::path&>(), a<const Strings&>()));
  USE(OutputFolder(a<const std::filesystem::path&>(), a<const Strings&>(), a<std::vector<std::filesystem::path>>()));
  USE(is<const std::filesystem::path&>(a<const OutputFolder&>().path()));
  USE(is<std::filesystem::path>(a<OutputFolder&>().stage(a<const std::string&>())));
  USE(is<std::filesystem::path>(a<const OutputFolder&>().scratch(a<std::string_view>())));
  USE(a<OutputFolder&>().write(a<const std::string&>(), a<std::string_view>()));
  USE(a<OutputFolder&>().write(a<const std::string&>(), a<const std::function<void (OutputFile&)>&>()));
  USE(a<OutputFolder&>().mark_if_partial(a<const std::string&>(), a<const Stop&>()));
  USE(a<OutputFolder&>().keep(a<const std::string&>()));
  USE(a<OutputFolder&>().commit());
  USE(a<OutputFolder&>().complete(a<const std::string&>(), a<const std::string&>()));
  USE(is<const Strings&>(a<const OutputFolder&>().written()));
  USE(is<const Strings&>(a<const OutputFolder&>().notes()));
  USE(is<std::string>(partial_marker(a<const std::string&>())));
}
}

#include "common/io/process.hpp"
namespace tercafs::released {
void common_io_process_hpp() {
  USE(TemporaryFile());
  USE(is<int>(a<const TemporaryFile&>().descriptor()));
  USE(is<const std::string&>(a<const TemporaryFile&>().path()));
  USE(ProcessResult{a<decltype(ProcessResult::started)>(), a<decltype(ProcessResult::status)>(), a<decltype(ProcessResult::output)>(), a<decltype(ProcessResult::errors)>()});
  static_assert(same<decltype(ProcessResult::started), bool>);
  static_assert(same<decltype(ProcessResult::status), int>);
  static_assert(same<decltype(ProcessResult::output), std::string>);
  static_assert(same<decltype(ProcessResult::errors), std::string>);
  USE(is<ProcessResult>(run_process(a<Strings>())));
}
}

#include "common/io/table_layout.hpp"
namespace tercafs::released {
void common_io_table_layout_hpp() {
  USE(TableLayout{a<decltype(TableLayout::separator)>(), a<decltype(TableLayout::width)>(), a<decltype(TableLayout::header)>(), a<decltype(TableLayout::rows)>()});
  static_assert(same<decltype(TableLayout::separator), char>);
  static_assert(same<decltype(TableLayout::width), std::size_t>);
  static_assert(same<decltype(TableLayout::header), std::vector<std::string_view>>);
  static_assert(same<decltype(TableLayout::rows), std::vector<std::string_view>>);
  USE(is<TableLayout>(find_layout(a<Source&>())));
  USE(is<bool>(is_missing_cell(a<std::string_view>())));
}
}

#include "common/tape.hpp"
namespace tercafs::released {
void common_tape_hpp() {
  static_assert(in_order({Stage::adult, Stage::egg_open, Stage::egg_burrow, Stage::young}));
  USE(kStages);
  USE(kStageNames);
  USE(Period{a<decltype(Period::first)>(), a<decltype(Period::end)>()});
  static_assert(same<decltype(Period::first), std::size_t>);
  static_assert(same<decltype(Period::end), std::size_t>);
  USE(Tape{a<decltype(Tape::zones)>(), a<decltype(Tape::classes)>(), a<decltype(Tape::i1)>(), a<decltype(Tape::mating)>(), a<decltype(Tape::eggs)>(), a<decltype(Tape::young)>(), a<decltype(Tape::counts)>(), a<decltype(Tape::plants)>()});
  static_assert(same<decltype(Tape::zones), Strings>);
  static_assert(same<decltype(Tape::classes), Strings>);
  static_assert(same<decltype(Tape::i1), std::size_t>);
  static_assert(same<decltype(Tape::mating), std::optional<Period>>);
  static_assert(same<decltype(Tape::eggs), std::optional<Period>>);
  static_assert(same<decltype(Tape::young), std::optional<Period>>);
  static_assert(same<decltype(Tape::counts), std::vector<double>>);
  static_assert(same<decltype(Tape::plants), std::vector<double>>);
  USE(is<std::size_t>(a<const Tape&>().counts_per_step()));
  USE(is<std::size_t>(a<const Tape&>().steps()));
  USE(is<std::size_t>(a<const Tape&>().index(a<std::size_t>(), a<std::size_t>(), a<Stage>(), a<std::size_t>())));
  USE(is<double>(a<const Tape&>().at(a<std::size_t>(), a<std::size_t>(), a<Stage>(), a<std::size_t>())));
  USE(is<bool>(a<const Tape&>().has_stage(a<Stage>())));
  USE(is<double>(a<const Tape&>().adults(a<std::size_t>(), a<std::size_t>())));
}
}

#include "common/io/tape_file.hpp"
namespace tercafs::released {
void common_io_tape_file_hpp() {
  USE(is<const Strings&>(tape_columns()));
  USE(write_tape(a<OutputFile&>(), a<const Tape&>()));
  USE(is<Tape>(parse_tape(a<std::istream&>(), a<const std::string&>())));
  USE(is<Tape>(read_tape(a<const std::filesystem::path&>())));
}
}

#include "common/io/text_file.hpp"
namespace tercafs::released {
void common_io_text_file_hpp() {
  USE(kMegabyte);
  USE(is<std::string>(read_bytes(a<const std::filesystem::path&>(), a<std::string_view>(), a<std::size_t>())));
  USE(is<std::string>(decode_text(a<std::string>(), a<std::string_view>())));
  USE(is<std::string>(printable(a<std::string_view>())));
  USE(is<std::vector<std::string_view>>(text_lines(a<std::string_view>(), a<std::string_view>())));
}
}

#include "common/linear_algebra.hpp"
namespace tercafs::released {
void common_linear_algebra_hpp() {
  USE(Matrix(a<std::size_t>(), a<std::size_t>()));
  USE(is<double&>(a<Matrix&>().operator()(a<std::size_t>(), a<std::size_t>())));
  USE(is<double>(a<const Matrix&>().operator()(a<std::size_t>(), a<std::size_t>())));
  static_assert(same<decltype(Matrix::rows), std::size_t>);
  static_assert(same<decltype(Matrix::columns), std::size_t>);
  static_assert(same<decltype(Matrix::values), std::vector<double>>);
  USE(is<double>(sum_of_squares(a<std::span<const double>>())));
  USE(is<std::vector<double>>(least_squares(a<const Matrix&>(), a<std::span<const double>>())));
  USE(is<std::vector<std::complex<double>>>(eigenvalues(a<const Matrix&>())));
  USE(is<std::vector<double>>(solve_sparse(a<const std::vector<std::tuple<int, int, double>>&>(), a<std::span<const double>>())));
}
}

#include "common/parallel.hpp"
namespace tercafs::released {
void common_parallel_hpp() {
  static_assert(same<Progress, std::function<void (double)>>);
  USE(is<std::size_t>(available_threads()));
  USE(is<std::size_t>(slot_count(a<std::size_t>())));
  USE(is<std::size_t>(balanced_block(a<std::size_t>(), a<std::size_t>(), a<std::size_t>())));
  USE(is<std::size_t>(balanced_block(a<std::size_t>(), a<std::size_t>(), a<std::size_t>(), a<std::size_t>())));
  static_assert(same<BlockWork, std::function<void (std::size_t, std::size_t)>>);
  static_assert(same<BlockDelivery, std::function<bool (std::size_t, std::size_t)>>);
  USE(run_in_order(a<std::size_t>(), a<std::size_t>(), a<const BlockWork&>(), a<const BlockDelivery&>()));
}
}

#include "common/printer.hpp"
namespace tercafs::released {
void common_printer_hpp() {
  USE(Printout{a<decltype(Printout::routine)>(), a<decltype(Printout::label)>(), a<decltype(Printout::values)>(), a<decltype(Printout::zone)>(), a<decltype(Printout::population)>(), a<decltype(Printout::by_class)>()});
  static_assert(same<decltype(Printout::routine), std::string_view>);
  static_assert(same<decltype(Printout::label), std::string_view>);
  static_assert(same<decltype(Printout::values), std::span<const double>>);
  static_assert(same<decltype(Printout::zone), std::optional<std::size_t>>);
  static_assert(same<decltype(Printout::population), std::optional<std::size_t>>);
  static_assert(same<decltype(Printout::by_class), bool>);
  struct OwnPrinter : Printer {
    void start_phase(const Common&, std::string_view, std::string_view) override { throw 0; }
    void print(const Common&, const Printout&) override { throw 0; }
  };
  static_assert(!std::is_abstract_v<OwnPrinter>);
  USE(a<Printer&>().start_phase(a<const Common&>(), a<std::string_view>(), a<std::string_view>()));
  USE(a<Printer&>().print(a<const Common&>(), a<const Printout&>()));
}
}

#include "common/random.hpp"
namespace tercafs::released {
void common_random_hpp() {
  static_assert(same<RandomStream::result_type, std::uint64_t>);
  USE(RandomStream());
  USE(RandomStream(a<std::uint64_t>(), a<std::uint64_t>()));
  USE(is<RandomStream::result_type>(RandomStream::min()));
  USE(is<RandomStream::result_type>(RandomStream::max()));
  USE(is<RandomStream::result_type>(a<RandomStream&>().operator()()));
  USE(is<double>(a<RandomStream&>().uniform()));
  USE(is<std::uint64_t>(a<RandomStream&>().below(a<std::uint64_t>())));
  USE(is<double>(a<RandomStream&>().normal()));
  USE(is<double>(a<RandomStream&>().poisson(a<double>())));
  USE(is<double>(a<RandomStream&>().binomial(a<double>(), a<double>())));
  USE(is<const std::array<RandomStream::result_type, 4>&>(a<const RandomStream&>().state()));
  USE(is<std::uint64_t>(shuffled(a<std::uint64_t>(), a<std::uint64_t>(), a<std::uint64_t>())));
}
}

#include "common/state.hpp"
namespace tercafs::released {
void common_state_hpp() {
  USE(kPoints);
  static_assert(same<Curve, std::array<double, kPoints + 1>>);
  USE(Preferendum{a<decltype(Preferendum::value)>(), a<decltype(Preferendum::weight)>(), a<decltype(Preferendum::below)>()});
  static_assert(same<decltype(Preferendum::value), Curve>);
  static_assert(same<decltype(Preferendum::weight), Curve>);
  static_assert(same<decltype(Preferendum::below), Curve>);
  USE(ClassCurves{a<decltype(ClassCurves::thermal)>(), a<decltype(ClassCurves::humid)>(), a<decltype(ClassCurves::gamma_t)>(), a<decltype(ClassCurves::gamma_h)>(), a<decltype(ClassCurves::made_from)>()});
  static_assert(same<decltype(ClassCurves::thermal), Preferendum>);
  static_assert(same<decltype(ClassCurves::humid), Preferendum>);
  static_assert(same<decltype(ClassCurves::gamma_t), Curve>);
  static_assert(same<decltype(ClassCurves::gamma_h), Curve>);
  static_assert(same<decltype(ClassCurves::made_from), std::optional<std::pair<Curves, GammaH>>>);
  static_assert(same<History, boost::multi_array<double, 3>>);
  USE(is<std::span<double>>(row(a<History&>(), a<std::size_t>(), a<std::size_t>())));
  USE(Weather{a<decltype(Weather::t)>(), a<decltype(Weather::rh)>()});
  static_assert(same<decltype(Weather::t), double>);
  static_assert(same<decltype(Weather::rh), double>);
  USE(Group{a<decltype(Group::population)>(), a<decltype(Group::diameter)>(), a<decltype(Group::speed)>(), a<decltype(Group::gam)>(), a<decltype(Group::eps)>(), a<decltype(Group::young)>(), a<decltype(Group::n)>(), a<decltype(Group::meals)>(), a<decltype(Group::left)>()});
  static_assert(same<decltype(Group::population), std::size_t>);
  static_assert(same<decltype(Group::diameter), double>);
  static_assert(same<decltype(Group::speed), double>);
  static_assert(same<decltype(Group::gam), double>);
  static_assert(same<decltype(Group::eps), double>);
  static_assert(same<decltype(Group::young), bool>);
  static_assert(same<decltype(Group::n), double>);
  static_assert(same<decltype(Group::meals), double>);
  static_assert(same<decltype(Group::left), double>);
  USE(Hunt{a<decltype(Hunt::hunters)>(), a<decltype(Hunt::prey)>(), a<decltype(Hunt::swept)>(), a<decltype(Hunt::take)>()});
  static_assert(same<decltype(Hunt::hunters), std::vector<Group>>);
  static_assert(same<decltype(Hunt::prey), std::vector<Group>>);
  static_assert(same<decltype(Hunt::swept), std::vector<double>>);
  static_assert(same<decltype(Hunt::take), std::vector<double>>);
  USE(Common(a<Deck>()));
  static_assert(same<decltype(Common::deck), Deck>);
  static_assert(same<decltype(Common::printer), Printer*>);
  static_assert(same<decltype(decltype(Common::clock)::cycle), std::size_t>);
  static_assert(same<decltype(decltype(Common::clock)::k), std::size_t>);
  static_assert(same<decltype(decltype(Common::clock)::stages_known), std::size_t>);
  static_assert(same<decltype(decltype(Common::clock)::stop), Stop>);
  static_assert(same<decltype(decltype(Common::curves)::sinn), Curve>);
  static_assert(same<decltype(decltype(Common::curves)::coss), Curve>);
  static_assert(same<decltype(decltype(Common::curves)::of_class), std::vector<ClassCurves>>);
  static_assert(same<decltype(decltype(Common::zones)::weather), boost::multi_array<Weather, 2>>);
  static_assert(same<decltype(decltype(Common::zones)::share), History>);
  static_assert(same<decltype(decltype(Common::zones)::weather_cycle), std::size_t>);
  static_assert(same<decltype(decltype(Common::zones)::shares_known_to), std::size_t>);
  static_assert(same<decltype(decltype(Common::zones)::made_from), std::vector<Zone>>);
  static_assert(same<decltype(decltype(Common::zones)::made_under), Lethal>);
  static_assert(same<decltype(decltype(Common::adults)::count), History>);
  static_assert(same<decltype(decltype(Common::adults)::total), std::vector<double>>);
  static_assert(same<decltype(decltype(Common::adults)::hunt), Hunt>);
  static_assert(same<decltype(decltype(Common::eggs)::open), History>);
  static_assert(same<decltype(decltype(Common::eggs)::burrow), History>);
  static_assert(same<decltype(decltype(Common::young)::count), History>);
  static_assert(same<decltype(decltype(Common::young)::total), std::vector<double>>);
  static_assert(same<decltype(decltype(Common::young)::growth), std::vector<std::vector<Group>>>);
  static_assert(same<decltype(decltype(Common::young)::hunt), Hunt>);
  static_assert(same<decltype(Common::plants), boost::multi_array<double, 2>>);
  USE(is<double&>(a<Common&>().plants_at(a<std::size_t>(), a<std::size_t>())));
  static_assert(same<decltype(decltype(Common::bande)::wanted), bool>);
  static_assert(same<decltype(decltype(Common::bande)::tape), Tape>);
  static_assert(same<decltype(decltype(Common::bande)::largest), double>);
  USE(decltype(Common::work)::KnownSpeed{a<decltype(decltype(Common::work)::KnownSpeed::v1)>(), a<decltype(decltype(Common::work)::KnownSpeed::v2)>(), a<decltype(decltype(Common::work)::KnownSpeed::vrel)>()});
  static_assert(same<decltype(decltype(Common::work)::KnownSpeed::v1), double>);
  static_assert(same<decltype(decltype(Common::work)::KnownSpeed::v2), double>);
  static_assert(same<decltype(decltype(Common::work)::KnownSpeed::vrel), double>);
  static_assert(same<decltype(decltype(Common::work)::speeds), std::vector<decltype(Common::work)::KnownSpeed>>);
  static_assert(same<decltype(decltype(Common::work)::by_class), std::vector<double>>);
  static_assert(same<decltype(decltype(Common::work)::searchers), std::vector<double>>);
  static_assert(same<decltype(decltype(Common::work)::finds), std::vector<double>>);
  static_assert(same<decltype(decltype(Common::work)::meals), std::vector<double>>);
  USE(decltype(Common::work)::Weight{a<decltype(decltype(Common::work)::Weight::log)>(), a<decltype(decltype(Common::work)::Weight::zeros)>()});
  static_assert(same<decltype(decltype(Common::work)::Weight::log), double>);
  static_assert(same<decltype(decltype(Common::work)::Weight::zeros), double>);
  static_assert(same<decltype(decltype(Common::work)::by_zone), std::vector<decltype(Common::work)::Weight>>);
  USE(a<Common&>().start_phase(a<std::string_view>(), a<std::string_view>()));
  USE(a<const Common&>().print(a<const Printout&>()));
  USE(a<const Common&>().print(a<std::string_view>(), a<std::string_view>(), a<std::size_t>(), a<std::initializer_list<double>>()));
  USE(a<const Common&>().print(a<std::string_view>(), a<std::string_view>(), a<std::size_t>(), a<std::initializer_list<double>>(), a<std::optional<std::size_t>>()));
  USE(a<const Common&>().print_classes(a<std::string_view>(), a<std::string_view>(), a<std::span<const double>>()));
  USE(a<const Common&>().print_classes(a<std::string_view>(), a<std::string_view>(), a<std::span<const double>>(), a<std::optional<std::size_t>>()));
  USE(a<Common&>().stop(a<StopReason>(), a<std::string_view>(), a<std::string_view>()));
  USE(is<bool>(a<Common&>().within_bounds(a<std::span<const double>>())));
  USE(a<Common&>().total_adults(a<std::size_t>()));
}
}

#include "common/text_table.hpp"
namespace tercafs::released {
void common_text_table_hpp() {
  USE(TextTable{a<decltype(TextTable::heading)>(), a<decltype(TextTable::header)>(), a<decltype(TextTable::rows)>()});
  static_assert(same<decltype(TextTable::heading), std::string>);
  static_assert(same<decltype(TextTable::header), Strings>);
  static_assert(same<decltype(TextTable::rows), std::vector<Strings>>);
  USE(is<bool>(a<const TextTable&>().is_numeric(a<std::size_t>())));
  USE(is<std::string>(a<const TextTable&>().plain()));
  USE(is<std::string>(a<const TextTable&>().plain(a<std::size_t>())));
}
}

#include "common/variation.hpp"
namespace tercafs::released {
void common_variation_hpp() {
  static_assert(same<Variation::ValueReader, std::function<double (std::string_view)>>);
  USE(Variation(a<std::string>(), a<std::string_view>()));
  USE(Variation(a<std::string>(), a<std::string_view>(), a<const Variation::ValueReader&>()));
  USE(is<const std::string&>(a<const Variation&>().name()));
  USE(is<bool>(a<const Variation&>().is_range()));
  USE(is<bool>(a<const Variation&>().is_list()));
  USE(is<std::size_t>(a<const Variation&>().size()));
  USE(is<double>(a<const Variation&>().operator[](a<std::size_t>())));
  USE(is<double>(a<const Variation&>().at_fraction(a<double>())));
  USE(is<double>(a<const Variation&>().low()));
  USE(is<double>(a<const Variation&>().high()));
  USE(is<Variation>(a<const Variation&>().with_points(a<std::size_t>())));
}
}

#include "comparison/agents/settings.hpp"
namespace tercafs::released {
void comparison_agents_settings_hpp() {
  USE(AgentSettings{a<decltype(AgentSettings::sheep)>(), a<decltype(AgentSettings::wolves)>(), a<decltype(AgentSettings::a)>(), a<decltype(AgentSettings::c)>(), a<decltype(AgentSettings::alpha)>(), a<decltype(AgentSettings::side)>(), a<decltype(AgentSettings::patch)>(), a<decltype(AgentSettings::sheep_speed)>(), a<decltype(AgentSettings::wolf_speed)>(), a<decltype(AgentSettings::distance)>(), a<decltype(AgentSettings::wood)>(), a<decltype(AgentSettings::years)>(), a<decltype(AgentSettings::reproduction)>(), a<decltype(AgentSettings::births)>(), a<decltype(AgentSettings::max_animals)>()});
  static_assert(same<decltype(AgentSettings::sheep), double>);
  static_assert(same<decltype(AgentSettings::wolves), double>);
  static_assert(same<decltype(AgentSettings::a), double>);
  static_assert(same<decltype(AgentSettings::c), double>);
  static_assert(same<decltype(AgentSettings::alpha), double>);
  static_assert(same<decltype(AgentSettings::side), double>);
  static_assert(same<decltype(AgentSettings::patch), double>);
  static_assert(same<decltype(AgentSettings::sheep_speed), double>);
  static_assert(same<decltype(AgentSettings::wolf_speed), double>);
  static_assert(same<decltype(AgentSettings::distance), double>);
  static_assert(same<decltype(AgentSettings::wood), double>);
  static_assert(same<decltype(AgentSettings::years), double>);
  static_assert(same<decltype(AgentSettings::reproduction), double>);
  static_assert(same<decltype(AgentSettings::births), double>);
  static_assert(same<decltype(AgentSettings::max_animals), double>);
  USE(a<AgentSettings&>().set(a<std::string_view>(), a<std::string_view>()));
  USE(is<double>(a<const AgentSettings&>().well_mixed_b()));
  USE(AgentParameter{a<decltype(AgentParameter::name)>(), a<decltype(AgentParameter::field)>(), a<decltype(AgentParameter::range)>(), a<decltype(AgentParameter::meaning)>(), a<decltype(AgentParameter::choices)>()});
  static_assert(same<decltype(AgentParameter::name), std::string_view>);
  static_assert(same<decltype(AgentParameter::field), double AgentSettings::*>);
  static_assert(same<decltype(AgentParameter::range), Range>);
  static_assert(same<decltype(AgentParameter::meaning), std::string_view>);
  static_assert(same<decltype(AgentParameter::choices), Strings>);
  USE(is<const AgentParameter&>(agent_parameter(a<std::string_view>())));
  USE(is<TextTable>(settings_table(a<const AgentSettings&>())));
}
}

#include "comparison/agents/torus.hpp"
namespace tercafs::released {
void comparison_agents_torus_hpp() {
  USE(Place{a<decltype(Place::x)>(), a<decltype(Place::y)>()});
  static_assert(same<decltype(Place::x), std::uint32_t>);
  static_assert(same<decltype(Place::y), std::uint32_t>);
  USE(kTorusSide);
  USE(is<double>(squared_gap(a<Place>(), a<Place>())));
  USE(is<std::uint64_t>(strip_of(a<std::uint32_t>(), a<std::uint64_t>())));
  USE(a<PlaceGrid&>().build(a<std::span<const Place>>()));
  USE(is<std::optional<std::uint32_t>>(a<const PlaceGrid&>().nearest(a<Place>(), a<double>(), a<bool (*)(std::uint32_t)>())));
}
}

#include "comparison/agents/world.hpp"
namespace tercafs::released {
void comparison_agents_world_hpp() {
  USE(Woods(a<const AgentSettings&>(), a<std::uint64_t>()));
  USE(is<bool>(a<const Woods&>().cover(a<Place>())));
  USE(is<std::uint64_t>(a<const Woods&>().patches_a_side()));
  USE(World(a<const AgentSettings&>(), a<RandomStream>()));
  USE(a<World&>().move());
  USE(is<const std::vector<std::uint32_t>&>(a<World&>().hunt()));
  USE(is<bool>(a<World&>().reproduce(a<double>(), a<double>())));
  static_assert(same<decltype(World::sheep), std::vector<Place>>);
  static_assert(same<decltype(World::wolves), std::vector<Place>>);
  USE(is<const Woods&>(a<const World&>().woods()));
}
}

#include "plots/figure.hpp"
namespace tercafs::released {
void plots_figure_hpp() {
  USE(kInks);
  USE(kBlack);
  USE(kGrey);
  static_assert(in_order({Stroke::own_dashes, Stroke::solid, Stroke::dashed, Stroke::thin, Stroke::markers, Stroke::open_markers, Stroke::small_markers, Stroke::small_open_markers, Stroke::dots, Stroke::line_and_markers}));
  USE(Line{a<decltype(Line::label)>(), a<decltype(Line::x)>(), a<decltype(Line::y)>(), a<decltype(Line::ink)>(), a<decltype(Line::stroke)>()});
  static_assert(same<decltype(Line::label), std::string>);
  static_assert(same<decltype(Line::x), std::vector<double>>);
  static_assert(same<decltype(Line::y), std::vector<double>>);
  static_assert(same<decltype(Line::ink), int>);
  static_assert(same<decltype(Line::stroke), Stroke>);
  USE(Band{a<decltype(Band::label)>(), a<decltype(Band::x)>(), a<decltype(Band::low)>(), a<decltype(Band::high)>(), a<decltype(Band::ink)>()});
  static_assert(same<decltype(Band::label), std::string>);
  static_assert(same<decltype(Band::x), std::vector<double>>);
  static_assert(same<decltype(Band::low), std::vector<double>>);
  static_assert(same<decltype(Band::high), std::vector<double>>);
  static_assert(same<decltype(Band::ink), int>);
  USE(Span{a<decltype(Span::label)>(), a<decltype(Span::from)>(), a<decltype(Span::to)>(), a<decltype(Span::ink)>()});
  static_assert(same<decltype(Span::label), std::string>);
  static_assert(same<decltype(Span::from), double>);
  static_assert(same<decltype(Span::to), double>);
  static_assert(same<decltype(Span::ink), int>);
  USE(Box{a<decltype(Box::label)>(), a<decltype(Box::x0)>(), a<decltype(Box::y0)>(), a<decltype(Box::x1)>(), a<decltype(Box::y1)>(), a<decltype(Box::ink)>()});
  static_assert(same<decltype(Box::label), std::string>);
  static_assert(same<decltype(Box::x0), double>);
  static_assert(same<decltype(Box::y0), double>);
  static_assert(same<decltype(Box::x1), double>);
  static_assert(same<decltype(Box::y1), double>);
  static_assert(same<decltype(Box::ink), int>);
  USE(Arrow{a<decltype(Arrow::x)>(), a<decltype(Arrow::y)>(), a<decltype(Arrow::dx)>(), a<decltype(Arrow::dy)>()});
  static_assert(same<decltype(Arrow::x), double>);
  static_assert(same<decltype(Arrow::y), double>);
  static_assert(same<decltype(Arrow::dx), double>);
  static_assert(same<decltype(Arrow::dy), double>);
  USE(Heat{a<decltype(Heat::label)>(), a<decltype(Heat::columns)>(), a<decltype(Heat::values)>()});
  static_assert(same<decltype(Heat::label), std::string>);
  static_assert(same<decltype(Heat::columns), std::size_t>);
  static_assert(same<decltype(Heat::values), std::vector<double>>);
  USE(Axis{a<decltype(Axis::label)>(), a<decltype(Axis::log)>(), a<decltype(Axis::from_zero)>(), a<decltype(Axis::low)>(), a<decltype(Axis::high)>(), a<decltype(Axis::categories)>()});
  static_assert(same<decltype(Axis::label), std::string>);
  static_assert(same<decltype(Axis::log), bool>);
  static_assert(same<decltype(Axis::from_zero), bool>);
  static_assert(same<decltype(Axis::low), std::optional<double>>);
  static_assert(same<decltype(Axis::high), std::optional<double>>);
  static_assert(same<decltype(Axis::categories), Strings>);
  USE(Panel{a<decltype(Panel::title)>(), a<decltype(Panel::x)>(), a<decltype(Panel::y)>(), a<decltype(Panel::lines)>(), a<decltype(Panel::bands)>(), a<decltype(Panel::spans)>(), a<decltype(Panel::boxes)>(), a<decltype(Panel::arrows)>(), a<decltype(Panel::heat)>()});
  static_assert(same<decltype(Panel::title), std::string>);
  static_assert(same<decltype(Panel::x), Axis>);
  static_assert(same<decltype(Panel::y), Axis>);
  static_assert(same<decltype(Panel::lines), std::vector<Line>>);
  static_assert(same<decltype(Panel::bands), std::vector<Band>>);
  static_assert(same<decltype(Panel::spans), std::vector<Span>>);
  static_assert(same<decltype(Panel::boxes), std::vector<Box>>);
  static_assert(same<decltype(Panel::arrows), std::vector<Arrow>>);
  static_assert(same<decltype(Panel::heat), std::optional<Heat>>);
  USE(Figure{a<decltype(Figure::name)>(), a<decltype(Figure::title)>(), a<decltype(Figure::caption)>(), a<decltype(Figure::panels)>(), a<decltype(Figure::columns)>(), a<decltype(Figure::width)>(), a<decltype(Figure::panel_height)>(), a<decltype(Figure::pen)>()});
  static_assert(same<decltype(Figure::name), std::string>);
  static_assert(same<decltype(Figure::title), std::string>);
  static_assert(same<decltype(Figure::caption), std::string>);
  static_assert(same<decltype(Figure::panels), std::vector<Panel>>);
  static_assert(same<decltype(Figure::columns), std::size_t>);
  static_assert(same<decltype(Figure::width), double>);
  static_assert(same<decltype(Figure::panel_height), double>);
  static_assert(same<decltype(Figure::pen), bool>);
  USE(fade_minor_lines(a<Panel&>()));
}
}

#include "plots/report.hpp"
namespace tercafs::released {
void plots_report_hpp() {
  USE(Report{a<decltype(Report::title)>(), a<decltype(Report::stop)>(), a<decltype(Report::results)>(), a<decltype(Report::notes)>(), a<decltype(Report::warnings)>(), a<decltype(Report::figures)>(), a<decltype(Report::inputs)>()});
  static_assert(same<decltype(Report::title), std::string>);
  static_assert(same<decltype(Report::stop), Stop>);
  static_assert(same<decltype(Report::results), std::vector<TextTable>>);
  static_assert(same<decltype(Report::notes), Strings>);
  static_assert(same<decltype(Report::warnings), Strings>);
  static_assert(same<decltype(Report::figures), std::vector<Figure>>);
  static_assert(same<decltype(Report::inputs), std::vector<TextTable>>);
  USE(Picture{a<decltype(Picture::media_type)>(), a<decltype(Picture::bytes)>()});
  static_assert(same<decltype(Picture::media_type), std::string>);
  static_assert(same<decltype(Picture::bytes), std::string>);
  USE(is<std::string>(report_page(a<const Report&>(), a<const std::vector<Picture>&>(), a<std::string_view>())));
}
}

#include "comparison/agents/agents.hpp"
namespace tercafs::released {
void comparison_agents_agents_hpp() {
  USE(AgentRun{a<decltype(AgentRun::t)>(), a<decltype(AgentRun::sheep)>(), a<decltype(AgentRun::wolves)>(), a<decltype(AgentRun::b)>(), a<decltype(AgentRun::eaten)>(), a<decltype(AgentRun::exposure)>(), a<decltype(AgentRun::stop)>()});
  static_assert(same<decltype(AgentRun::t), std::vector<double>>);
  static_assert(same<decltype(AgentRun::sheep), std::vector<double>>);
  static_assert(same<decltype(AgentRun::wolves), std::vector<double>>);
  static_assert(same<decltype(AgentRun::b), std::vector<double>>);
  static_assert(same<decltype(AgentRun::eaten), double>);
  static_assert(same<decltype(AgentRun::exposure), double>);
  static_assert(same<decltype(AgentRun::stop), Stop>);
  USE(is<double>(a<const AgentRun&>().measured_b()));
  USE(is<std::vector<double>>(a<const AgentRun&>().summary()));
  USE(is<Strings>(AgentRun::summary_names()));
  USE(is<AgentRun>(run_agents(a<const AgentSettings&>(), a<RandomStream>())));
  USE(is<AgentRun>(run_agents(a<const AgentSettings&>(), a<RandomStream>(), a<const std::function<void (const World&, double)>&>())));
  USE(is<std::string>(agents_csv(a<const AgentRun&>())));
  USE(is<Report>(agents_report(a<const AgentSettings&>(), a<const AgentRun&>())));
  USE(is<Figure>(map_figure(a<const AgentSettings&>(), a<const World&>(), a<double>())));
}
}

#include "comparison/engine/lanes.hpp"
namespace tercafs::released {
void comparison_engine_lanes_hpp() {
  USE(kNarrowBatch);
  USE(kWideBatch);
  USE(is<Lanes>(Lanes::first(a<std::size_t>())));
  USE(a<Lanes&>().add(a<std::size_t>()));
  USE(a<Lanes&>().add(a<std::size_t>(), a<std::uint64_t>()));
  USE(a<Lanes&>().remove(a<std::size_t>()));
  USE(a<Lanes&>().keep_only(a<const Lanes&>()));
  USE(is<bool>(a<const Lanes&>().empty()));
  USE(a<const Lanes&>().for_each(a<void (*)(std::size_t)>()));
}
}

#include "comparison/engine/operation.hpp"
namespace tercafs::released {
void comparison_engine_operation_hpp() {
  static_assert(in_order({Op::constant, Op::input, Op::uniform, Op::exponential, Op::add, Op::subtract, Op::multiply, Op::divide, Op::negate, Op::less, Op::less_equal, Op::equal, Op::choose, Op::min, Op::max, Op::abs, Op::sqrt, Op::pow, Op::exp, Op::log, Op::log10, Op::sin, Op::cos, Op::tan, Op::asin, Op::acos, Op::atan, Op::atan2, Op::sinh, Op::cosh, Op::tanh, Op::erf, Op::erfc, Op::lgamma, Op::digamma, Op::floor, Op::mod, Op::copy, Op::multiply_add, Op::multiply_subtract, Op::subtract_product, Op::multiply_multiply, Op::add_multiply, Op::subtract_multiply, Op::add_add, Op::choose_less}));
  USE(is<double>(evaluate(a<Op>(), a<double>(), a<double>(), a<double>())));
}
}

#include "comparison/engine/graph.hpp"
namespace tercafs::released {
void comparison_engine_graph_hpp() {
  static_assert(same<Node, std::uint32_t>);
  static_assert(same<Nodes, std::vector<Node>>);
  USE(Graph::kZero);
  USE(Graph::kOne);
  USE(Graph::Entry{a<decltype(Graph::Entry::op)>(), a<decltype(Graph::Entry::operands)>(), a<decltype(Graph::Entry::value)>()});
  static_assert(same<decltype(Graph::Entry::op), Op>);
  static_assert(same<decltype(Graph::Entry::operands), std::array<Node, 3>>);
  static_assert(same<decltype(Graph::Entry::value), double>);
  USE(Graph());
  USE(is<Node>(a<Graph&>().constant(a<double>())));
  USE(is<Node>(a<Graph&>().input(a<std::size_t>())));
  USE(is<Node>(a<Graph&>().random(a<Op>())));
  USE(is<Node>(a<Graph&>().make(a<Op>(), a<Node>())));
  USE(is<Node>(a<Graph&>().make(a<Op>(), a<Node>(), a<Node>(), a<Node>())));
  USE(is<std::size_t>(a<const Graph&>().size()));
  USE(is<const Graph::Entry&>(a<const Graph&>().operator[](a<Node>())));
  USE(is<std::optional<double>>(a<const Graph&>().constant_value(a<Node>())));
  USE(is<Nodes>(a<const Graph&>().needed_by(a<std::span<const Node>>())));
  USE(is<bool>(a<const Graph&>().depends_on(a<std::span<const Node>>(), a<std::size_t>())));
  USE(is<Nodes>(a<Graph&>().substitute(a<std::span<const Node>>(), a<std::span<const Node>>())));
  USE(Term{a<decltype(Term::graph)>(), a<decltype(Term::node)>()});
  static_assert(same<decltype(Term::graph), Graph*>);
  static_assert(same<decltype(Term::node), Node>);
  USE(is<Node>(a<const Term&>().operator unsigned int()));
  USE(is<Term>(a<const Term&>().with(a<double>())));
  USE(is<Term>(a<const Term&>().apply(a<Op>())));
  USE(is<Term>(a<const Term&>().apply(a<Op>(), a<Node>(), a<Node>())));
  USE(is<Term>(a<Term>() + a<Term>() - a<Term>() * a<Term>() / -a<Term>()));
  USE(is<Term>(a<double>() * a<Term>()));
}
}

#include "comparison/engine/program.hpp"
namespace tercafs::released {
void comparison_engine_program_hpp() {
  static_assert(same<Register, std::uint32_t>);
  USE(Instruction{a<decltype(Instruction::op)>(), a<decltype(Instruction::result)>(), a<decltype(Instruction::operands)>()});
  static_assert(same<decltype(Instruction::op), Op>);
  static_assert(same<decltype(Instruction::result), Register>);
  static_assert(same<decltype(Instruction::operands), std::array<Register, 4>>);
  USE(Task{a<decltype(Task::inputs)>(), a<decltype(Task::varying)>(), a<decltype(Task::updates)>(), a<decltype(Task::outputs)>(), a<decltype(Task::guards)>()});
  static_assert(same<decltype(Task::inputs), std::size_t>);
  static_assert(same<decltype(Task::varying), std::vector<std::size_t>>);
  static_assert(same<decltype(Task::updates), std::vector<std::pair<std::size_t, Node>>>);
  static_assert(same<decltype(Task::outputs), Nodes>);
  static_assert(same<decltype(Task::guards), Nodes>);
  USE(Program{a<decltype(Program::registers)>(), a<decltype(Program::constants)>(), a<decltype(Program::setup)>(), a<decltype(Program::body)>(), a<decltype(Program::outputs)>(), a<decltype(Program::guards)>()});
  static_assert(same<decltype(Program::registers), std::size_t>);
  static_assert(same<decltype(Program::constants), std::vector<std::pair<Register, double>>>);
  static_assert(same<decltype(Program::setup), std::vector<Instruction>>);
  static_assert(same<decltype(Program::body), std::vector<Instruction>>);
  static_assert(same<decltype(Program::outputs), std::vector<Register>>);
  static_assert(same<decltype(Program::guards), std::vector<Register>>);
  USE(is<Program>(compile(a<const Graph&>(), a<const Task&>())));
}
}

#include "comparison/engine/kernel.hpp"
namespace tercafs::released {
void comparison_engine_kernel_hpp() {
  USE(KernelCall{a<decltype(KernelCall::code)>(), a<decltype(KernelCall::guards)>(), a<decltype(KernelCall::registers)>(), a<decltype(KernelCall::random)>(), a<decltype(KernelCall::lanes)>(), a<decltype(KernelCall::live)>(), a<decltype(KernelCall::low)>(), a<decltype(KernelCall::high)>(), a<decltype(KernelCall::repeats)>()});
  static_assert(same<decltype(KernelCall::code), std::span<const Instruction>>);
  static_assert(same<decltype(KernelCall::guards), std::span<const Register>>);
  static_assert(same<decltype(KernelCall::registers), double*>);
  static_assert(same<decltype(KernelCall::random), std::uint64_t*>);
  static_assert(same<decltype(KernelCall::lanes), std::size_t>);
  static_assert(same<decltype(KernelCall::live), Lanes>);
  static_assert(same<decltype(KernelCall::low), double>);
  static_assert(same<decltype(KernelCall::high), double>);
  static_assert(same<decltype(KernelCall::repeats), std::uint64_t>);
  USE(KernelResult{a<decltype(KernelResult::repeats)>(), a<decltype(KernelResult::flagged)>()});
  static_assert(same<decltype(KernelResult::repeats), std::uint64_t>);
  static_assert(same<decltype(KernelResult::flagged), Lanes>);
  USE(is<KernelResult>(run_kernel(a<const KernelCall&>())));
  USE(is<Strings>(vector_targets()));
  USE(force_vector_target(a<std::string_view>()));
}
}

#include "comparison/engine/machine.hpp"
namespace tercafs::released {
void comparison_engine_machine_hpp() {
  USE(Machine(a<Program>(), a<std::size_t>()));
  USE(is<std::size_t>(a<const Machine&>().lanes()));
  USE(is<Lanes&>(a<Machine&>().live()));
  USE(is<double*>(a<Machine&>().input(a<std::size_t>())));
  USE(is<const double*>(a<const Machine&>().output(a<std::size_t>())));
  USE(a<Machine&>().load(a<std::size_t>(), a<std::span<const double>>()));
  USE(a<Machine&>().seed(a<std::size_t>(), a<const RandomStream&>()));
  USE(a<Machine&>().prepare());
  USE(a<Machine&>().run());
  USE(is<KernelResult>(a<Machine&>().repeat(a<std::uint64_t>(), a<double>(), a<double>())));
  USE(Evaluator(a<const Graph&>(), a<std::size_t>(), a<const Nodes&>()));
  USE(is<const std::vector<double>&>(a<Evaluator&>().operator()(a<std::span<const double>>())));
}
}

#include "comparison/model/model.hpp"
namespace tercafs::released {
void comparison_model_model_hpp() {
  static_assert(in_order({Method::euler, Method::rk4, Method::rk45, Method::map, Method::ssa, Method::tau}));
  USE(is<const Strings&>(method_names()));
  USE(is<const std::string&>(name_of(a<Method>())));
  USE(Reaction{a<decltype(Reaction::changes)>(), a<decltype(Reaction::rate)>(), a<decltype(Reaction::line)>()});
  static_assert(same<decltype(Reaction::changes), std::vector<std::pair<std::size_t, double>>>);
  static_assert(same<decltype(Reaction::rate), Node>);
  static_assert(same<decltype(Reaction::line), std::size_t>);
  USE(Shock{a<decltype(Shock::variable)>(), a<decltype(Shock::sd)>(), a<decltype(Shock::r)>(), a<decltype(Shock::rate)>()});
  static_assert(same<decltype(Shock::variable), std::size_t>);
  static_assert(same<decltype(Shock::sd), Node>);
  static_assert(same<decltype(Shock::r), Node>);
  static_assert(same<decltype(Shock::rate), Node>);
  USE(Model{a<decltype(Model::name)>(), a<decltype(Model::title)>(), a<decltype(Model::text)>(), a<decltype(Model::built_in)>(), a<decltype(Model::names)>(), a<decltype(Model::values)>(), a<decltype(Model::variables)>(), a<decltype(Model::graph)>(), a<decltype(Model::rates)>(), a<decltype(Model::is_map)>(), a<decltype(Model::reactions)>(), a<decltype(Model::shocks)>(), a<decltype(Model::aux_names)>(), a<decltype(Model::aux)>(), a<decltype(Model::positive)>(), a<decltype(Model::signed_parameters)>(), a<decltype(Model::method)>(), a<decltype(Model::dt)>(), a<decltype(Model::start)>(), a<decltype(Model::total)>(), a<decltype(Model::steps_a_row)>(), a<decltype(Model::warnings)>()});
  static_assert(same<decltype(Model::name), std::string>);
  static_assert(same<decltype(Model::title), std::string>);
  static_assert(same<decltype(Model::text), std::string>);
  static_assert(same<decltype(Model::built_in), bool>);
  static_assert(same<decltype(Model::names), Strings>);
  static_assert(same<decltype(Model::values), std::vector<double>>);
  static_assert(same<decltype(Model::variables), std::size_t>);
  static_assert(same<decltype(Model::graph), Graph>);
  static_assert(same<decltype(Model::rates), Nodes>);
  static_assert(same<decltype(Model::is_map), bool>);
  static_assert(same<decltype(Model::reactions), std::vector<Reaction>>);
  static_assert(same<decltype(Model::shocks), std::vector<Shock>>);
  static_assert(same<decltype(Model::aux_names), Strings>);
  static_assert(same<decltype(Model::aux), Nodes>);
  static_assert(same<decltype(Model::positive), bool>);
  static_assert(same<decltype(Model::signed_parameters), Strings>);
  static_assert(same<decltype(Model::method), std::optional<Method>>);
  static_assert(same<decltype(Model::dt), std::optional<double>>);
  static_assert(same<decltype(Model::start), double>);
  static_assert(same<decltype(Model::total), double>);
  static_assert(same<decltype(Model::steps_a_row), double>);
  static_assert(same<decltype(Model::warnings), Strings>);
  USE(is<const std::string&>(a<const Model&>().heading()));
  USE(is<Method>(a<const Model&>().exact_method()));
  USE(is<std::size_t>(a<const Model&>().time_input()));
  USE(is<std::size_t>(a<const Model&>().input_count()));
  USE(is<bool>(a<const Model&>().uses_time()));
  USE(is<bool>(a<const Model&>().reactions_use_time()));
  USE(is<Strings>(a<const Model&>().columns()));
  USE(is<std::size_t>(a<const Model&>().width()));
  USE(is<std::size_t>(a<const Model&>().index_of(a<std::string_view>())));
  USE(is<double>(a<const Model&>().operator[](a<std::string_view>())));
  USE(is<Range>(a<const Model&>().range_of(a<std::size_t>())));
  USE(a<Model&>().set(a<std::string_view>(), a<double>()));
}
}

#include "comparison/analysis/equilibria.hpp"
namespace tercafs::released {
void comparison_analysis_equilibria_hpp() {
  USE(Equilibrium{a<decltype(Equilibrium::state)>(), a<decltype(Equilibrium::eigenvalues)>(), a<decltype(Equilibrium::growth)>(), a<decltype(Equilibrium::type)>()});
  static_assert(same<decltype(Equilibrium::state), std::vector<double>>);
  static_assert(same<decltype(Equilibrium::eigenvalues), std::vector<std::complex<double>>>);
  static_assert(same<decltype(Equilibrium::growth), double>);
  static_assert(same<decltype(Equilibrium::type), std::string>);
  USE(EquilibriumFinder(a<const Model&>()));
  USE(is<std::vector<Equilibrium>>(a<EquilibriumFinder&>().find_all(a<const std::vector<double>&>())));
  USE(is<std::vector<Equilibrium>>(a<EquilibriumFinder&>().find_all(a<const std::vector<double>&>(), a<std::size_t>())));
  USE(is<std::optional<Equilibrium>>(a<EquilibriumFinder&>().find_near(a<std::vector<double>>())));
  USE(is<std::span<const double>>(a<EquilibriumFinder&>().reduced_change(a<std::span<const double>>())));
  USE(is<std::span<const double>>(a<EquilibriumFinder&>().change(a<std::span<const double>>())));
  USE(is<bool>(a<const EquilibriumFinder&>().rests_at_zero(a<std::size_t>())));
  USE(is<std::string>(eigenvalue_text(a<const Equilibrium&>())));
}
}

#include "comparison/solvers/run_options.hpp"
namespace tercafs::released {
void comparison_solvers_run_options_hpp() {
  USE(RunRequest{a<decltype(RunRequest::method)>(), a<decltype(RunRequest::dt)>(), a<decltype(RunRequest::until)>(), a<decltype(RunRequest::every)>(), a<decltype(RunRequest::max_steps)>(), a<decltype(RunRequest::tolerance)>(), a<decltype(RunRequest::max_events)>(), a<decltype(RunRequest::extinct_below)>(), a<decltype(RunRequest::seed)>(), a<decltype(RunRequest::runs)>()});
  static_assert(same<decltype(RunRequest::method), std::optional<Method>>);
  static_assert(same<decltype(RunRequest::dt), std::optional<double>>);
  static_assert(same<decltype(RunRequest::until), std::optional<double>>);
  static_assert(same<decltype(RunRequest::every), std::optional<double>>);
  static_assert(same<decltype(RunRequest::max_steps), std::optional<double>>);
  static_assert(same<decltype(RunRequest::tolerance), double>);
  static_assert(same<decltype(RunRequest::max_events), double>);
  static_assert(same<decltype(RunRequest::extinct_below), double>);
  static_assert(same<decltype(RunRequest::seed), std::uint64_t>);
  static_assert(same<decltype(RunRequest::runs), std::size_t>);
  USE(RunOptions{a<decltype(RunOptions::method)>(), a<decltype(RunOptions::times)>(), a<decltype(RunOptions::dt)>(), a<decltype(RunOptions::tolerance)>(), a<decltype(RunOptions::max_steps)>(), a<decltype(RunOptions::max_events)>(), a<decltype(RunOptions::extinct_below)>(), a<decltype(RunOptions::seed)>()});
  static_assert(same<decltype(RunOptions::method), Method>);
  static_assert(same<decltype(RunOptions::times), std::vector<double>>);
  static_assert(same<decltype(RunOptions::dt), double>);
  static_assert(same<decltype(RunOptions::tolerance), double>);
  static_assert(same<decltype(RunOptions::max_steps), double>);
  static_assert(same<decltype(RunOptions::max_events), double>);
  static_assert(same<decltype(RunOptions::extinct_below), double>);
  static_assert(same<decltype(RunOptions::seed), std::uint64_t>);
  USE(is<RunOptions>(plan_run(a<const Model&>())));
  USE(is<RunOptions>(plan_run(a<const Model&>(), a<const RunRequest&>())));
  USE(is<bool>(counts_individuals(a<Method>())));
  USE(is<bool>(is_random(a<const Model&>(), a<Method>())));
  USE(is<std::optional<double>>(whole_count(a<double>())));
  USE(check_starts(a<const Model&>(), a<Method>()));
  USE(is<std::pair<Model, RunOptions>>(deterministic_version(a<Model>(), a<RunOptions>())));
}
}

#include "comparison/analysis/bifurcation.hpp"
namespace tercafs::released {
void comparison_analysis_bifurcation_hpp() {
  USE(BifurcationDiagram{a<decltype(BifurcationDiagram::parameter)>(), a<decltype(BifurcationDiagram::slices)>(), a<decltype(BifurcationDiagram::changes)>()});
  USE(BifurcationDiagram::Slice{a<decltype(BifurcationDiagram::Slice::value)>(), a<decltype(BifurcationDiagram::Slice::equilibria)>(), a<decltype(BifurcationDiagram::Slice::swings)>()});
  static_assert(same<decltype(BifurcationDiagram::Slice::value), double>);
  static_assert(same<decltype(BifurcationDiagram::Slice::equilibria), std::vector<Equilibrium>>);
  static_assert(same<decltype(BifurcationDiagram::Slice::swings), std::vector<std::vector<double>>>);
  USE(BifurcationDiagram::Change{a<decltype(BifurcationDiagram::Change::value)>(), a<decltype(BifurcationDiagram::Change::kind)>(), a<decltype(BifurcationDiagram::Change::state)>()});
  static_assert(same<decltype(BifurcationDiagram::Change::value), double>);
  static_assert(same<decltype(BifurcationDiagram::Change::kind), std::string>);
  static_assert(same<decltype(BifurcationDiagram::Change::state), std::vector<double>>);
  static_assert(same<decltype(BifurcationDiagram::parameter), std::size_t>);
  static_assert(same<decltype(BifurcationDiagram::slices), std::vector<BifurcationDiagram::Slice>>);
  static_assert(same<decltype(BifurcationDiagram::changes), std::vector<BifurcationDiagram::Change>>);
  USE(is<BifurcationDiagram>(bifurcation_diagram(a<const Model&>(), a<RunOptions>(), a<std::size_t>(), a<const std::vector<double>&>())));
  USE(is<Figure>(bifurcation_figure(a<const Model&>(), a<const BifurcationDiagram&>())));
}
}

#include "comparison/analysis/analysis_report.hpp"
namespace tercafs::released {
void comparison_analysis_analysis_report_hpp() {
  USE(is<Report>(analysis_report(a<const Model&>(), a<RunOptions>(), a<const std::vector<Equilibrium>&>())));
  USE(is<TextTable>(change_table(a<const Model&>(), a<const BifurcationDiagram&>())));
  USE(is<std::string>(equilibria_csv(a<const Model&>(), a<const std::vector<Equilibrium>&>())));
  USE(is<std::string>(bifurcation_csv(a<const Model&>(), a<const BifurcationDiagram&>())));
}
}

#include "comparison/solvers/solver.hpp"
namespace tercafs::released {
void comparison_solvers_solver_hpp() {
  USE(Trajectory{a<decltype(Trajectory::width)>(), a<decltype(Trajectory::values)>(), a<decltype(Trajectory::stop)>(), a<decltype(Trajectory::steps)>(), a<decltype(Trajectory::stiff)>()});
  static_assert(same<decltype(Trajectory::width), std::size_t>);
  static_assert(same<decltype(Trajectory::values), std::vector<double>>);
  static_assert(same<decltype(Trajectory::stop), Stop>);
  static_assert(same<decltype(Trajectory::steps), std::uint64_t>);
  static_assert(same<decltype(Trajectory::stiff), bool>);
  USE(is<std::size_t>(a<const Trajectory&>().rows()));
  USE(is<std::span<const double>>(a<const Trajectory&>().row(a<std::size_t>())));
  USE(is<std::span<const double>>(a<const Trajectory&>().last()));
  USE(is<std::vector<double>>(a<const Trajectory&>().column(a<std::size_t>())));
  USE(Batch{a<decltype(Batch::values)>(), a<decltype(Batch::first_stream)>(), a<decltype(Batch::runs)>(), a<decltype(Batch::gives_up)>()});
  static_assert(same<decltype(Batch::values), std::span<const double>>);
  static_assert(same<decltype(Batch::first_stream), std::uint64_t>);
  static_assert(same<decltype(Batch::runs), std::span<Trajectory>>);
  static_assert(same<decltype(Batch::gives_up), bool>);
  struct OwnSolver : Solver {
    using Solver::Solver;
    std::size_t capacity() const override { throw 0; }
    std::size_t advance(const Batch&) override { throw 0; }
    void use() {
      USE(values_of(a<const Batch&>(), a<std::size_t>()));
      USE(add_row(a<Trajectory&>(), a<std::size_t>(), a<const double*>(), a<std::size_t>()));
      USE(check_state(a<double>(), a<const double*>(), a<std::size_t>()));
      USE(check_rate(a<double>(), a<std::size_t>(), a<double>()));
      USE(start_counts(a<Machine&>(), a<std::size_t>(), a<Trajectory&>()));
      USE(stop_at(a<StopReason>(), a<double>(), a<std::string_view>(), a<std::string_view>()));
      USE(is<const Model&>(model_));
      USE(is<const RunOptions&>(options_));
    }
  };
  static_assert(!std::is_abstract_v<OwnSolver>);
  USE(OwnSolver(a<const Model&>(), a<const RunOptions&>()).use());
  USE(Solver::kLargest);
  USE(is<std::size_t>(a<Solver&>().solve(a<const Batch&>())));
  USE(is<std::unique_ptr<Solver>>(make_solver(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<Trajectory>(simulate(a<const Model&>(), a<const RunOptions&>())));
  USE(is<Trajectory>(simulate(a<const Model&>(), a<const RunOptions&>(), a<std::uint64_t>())));
}
}

#include "comparison/analysis/cycle.hpp"
namespace tercafs::released {
void comparison_analysis_cycle_hpp() {
  USE(Cycle{a<decltype(Cycle::period)>(), a<decltype(Cycle::means)>(), a<decltype(Cycle::peak_width)>(), a<decltype(Cycle::steady)>()});
  static_assert(same<decltype(Cycle::period), double>);
  static_assert(same<decltype(Cycle::means), std::vector<double>>);
  static_assert(same<decltype(Cycle::peak_width), double>);
  static_assert(same<decltype(Cycle::steady), bool>);
  USE(is<std::optional<Cycle>>(measure_cycle(a<const std::vector<double>&>(), a<const Trajectory&>())));
  USE(is<std::optional<Cycle>>(measure_cycle(a<const std::vector<double>&>(), a<const Trajectory&>(), a<std::size_t>())));
  USE(is<std::optional<Cycle>>(find_cycle(a<const Model&>(), a<RunOptions>())));
  USE(is<std::optional<Cycle>>(find_cycle(a<const Model&>(), a<RunOptions>(), a<std::uint64_t>())));
}
}

#include "comparison/analysis/phase_plane.hpp"
namespace tercafs::released {
void comparison_analysis_phase_plane_hpp() {
  USE(is<Figure>(phase_plane(a<const Model&>(), a<const RunOptions&>(), a<const std::vector<Equilibrium>&>(), a<std::vector<std::vector<double>>>())));
  USE(is<Line>(zero_contour(a<const std::function<double (double, double)>&>(), a<const Box&>())));
}
}

#include "comparison/engine/calculus.hpp"
namespace tercafs::released {
void comparison_engine_calculus_hpp() {
  USE(is<Nodes>(derivatives_along(a<Graph&>(), a<std::span<const Node>>(), a<std::span<const Node>>())));
  USE(is<Nodes>(derivatives(a<Graph&>(), a<std::span<const Node>>(), a<std::size_t>())));
  USE(is<std::optional<Node>>(divide_out(a<Graph&>(), a<Node>(), a<std::size_t>(), a<bool>())));
}
}

#include "comparison/model/catalogue.hpp"
namespace tercafs::released {
void comparison_model_catalogue_hpp() {
  USE(BuiltInModel{a<decltype(BuiltInModel::name)>(), a<decltype(BuiltInModel::text)>()});
  static_assert(same<decltype(BuiltInModel::name), std::string_view>);
  static_assert(same<decltype(BuiltInModel::text), std::string_view>);
  USE(is<std::span<const BuiltInModel>>(built_in_models()));
  USE(is<const BuiltInModel*>(find_built_in(a<std::string_view>())));
  USE(is<Model>(load_model(a<const std::string&>())));
}
}

#include "comparison/model/tokens.hpp"
namespace tercafs::released {
void comparison_model_tokens_hpp() {
  USE(Token{a<decltype(Token::kind)>(), a<decltype(Token::place)>(), a<decltype(Token::text)>()});
  static_assert(in_order({Token::Kind::name, Token::Kind::number, Token::Kind::symbol, Token::Kind::end}));
  static_assert(same<decltype(Token::kind), enum Token::Kind>);
  static_assert(same<decltype(Token::place), std::string_view>);
  static_assert(same<decltype(Token::text), std::string_view>);
  USE(fail_statement(a<Source&>(), a<const Token&>(), a<std::string_view>()));
  USE(is<std::vector<Token>>(read_tokens(a<const Source&>(), a<std::size_t&>())));
  USE(Cursor(a<Source&>(), a<std::span<const Token>>()));
  USE(is<const Token&>(a<const Cursor&>().peek()));
  USE(is<const Token&>(a<const Cursor&>().peek(a<std::size_t>())));
  USE(is<bool>(a<const Cursor&>().at_end()));
  USE(is<const Token&>(a<Cursor&>().next()));
  USE(is<bool>(a<Cursor&>().accept(a<std::initializer_list<std::string_view>>())));
  USE(a<Cursor&>().expect(a<std::string_view>()));
  USE(a<const Cursor&>().expect_end());
  USE(is<const Token&>(a<Cursor&>().expect_name()));
  USE(is<double>(a<Cursor&>().expect_number()));
  USE(a<const Cursor&>().fail(a<const Token&>(), a<std::string_view>()));
  USE(a<const Cursor&>().fail_expecting(a<std::string_view>()));
}
}

#include "comparison/model/expressions.hpp"
namespace tercafs::released {
void comparison_model_expressions_hpp() {
  USE(Expressions(a<Source&>(), a<Graph&>()));
  USE(a<Expressions&>().define_value(a<const Token&>(), a<Node>()));
  USE(a<Expressions&>().define_formula(a<const Token&>(), a<Strings>(), a<const Cursor&>()));
  USE(is<bool>(a<const Expressions&>().is_defined(a<std::string_view>())));
  USE(is<Node>(a<Expressions&>().read(a<Cursor&>())));
  USE(a<Expressions&>().check(a<const Token&>()));
}
}

#include "comparison/model/functions.hpp"
namespace tercafs::released {
void comparison_model_functions_hpp() {
  USE(Function{a<decltype(Function::name)>(), a<decltype(Function::arguments)>(), a<decltype(Function::build)>()});
  static_assert(same<decltype(Function::name), std::string_view>);
  static_assert(same<decltype(Function::arguments), std::size_t>);
  static_assert(same<decltype(Function::build), Term (*)(Term, Node)>);
  USE(is<const Function*>(find_function(a<std::string_view>())));
  USE(is<Strings>(function_names()));
  USE(is<bool>(is_unsupported_function(a<std::string_view>())));
}
}

#include "comparison/model/model_file.hpp"
namespace tercafs::released {
void comparison_model_model_file_hpp() {
  USE(is<Model>(parse_model(a<std::string>(), a<const std::string&>())));
}
}

#include "comparison/model/options.hpp"
namespace tercafs::released {
void comparison_model_options_hpp() {
  USE(apply_option(a<Model&>(), a<Source&>(), a<const Token&>(), a<std::string_view>()));
}
}

#include "comparison/model/statements.hpp"
namespace tercafs::released {
void comparison_model_statements_hpp() {
  USE(ModelStatements{a<decltype(ModelStatements::parameters)>(), a<decltype(ModelStatements::numbers)>(), a<decltype(ModelStatements::starts)>(), a<decltype(ModelStatements::equations)>(), a<decltype(ModelStatements::formulas)>(), a<decltype(ModelStatements::aux)>(), a<decltype(ModelStatements::start_formulas)>(), a<decltype(ModelStatements::shocks)>(), a<decltype(ModelStatements::reactions)>(), a<decltype(ModelStatements::options)>(), a<decltype(ModelStatements::tokens)>()});
  USE(ModelStatements::Value{a<decltype(ModelStatements::Value::name)>(), a<decltype(ModelStatements::Value::value)>()});
  static_assert(same<decltype(ModelStatements::Value::name), Token>);
  static_assert(same<decltype(ModelStatements::Value::value), double>);
  USE(ModelStatements::Formula{a<decltype(ModelStatements::Formula::name)>(), a<decltype(ModelStatements::Formula::body)>(), a<decltype(ModelStatements::Formula::arguments)>(), a<decltype(ModelStatements::Formula::is_map)>()});
  static_assert(same<decltype(ModelStatements::Formula::name), Token>);
  static_assert(same<decltype(ModelStatements::Formula::body), Cursor>);
  static_assert(same<decltype(ModelStatements::Formula::arguments), Strings>);
  static_assert(same<decltype(ModelStatements::Formula::is_map), bool>);
  USE(ModelStatements::ReactionLine{a<decltype(ModelStatements::ReactionLine::changes)>(), a<decltype(ModelStatements::ReactionLine::rate)>()});
  static_assert(same<decltype(ModelStatements::ReactionLine::changes), std::vector<ModelStatements::Value>>);
  static_assert(same<decltype(ModelStatements::ReactionLine::rate), Cursor>);
  static_assert(same<decltype(ModelStatements::parameters), std::vector<ModelStatements::Value>>);
  static_assert(same<decltype(ModelStatements::numbers), std::vector<ModelStatements::Value>>);
  static_assert(same<decltype(ModelStatements::starts), std::vector<ModelStatements::Value>>);
  static_assert(same<decltype(ModelStatements::equations), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::formulas), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::aux), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::start_formulas), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::shocks), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::reactions), std::vector<ModelStatements::ReactionLine>>);
  static_assert(same<decltype(ModelStatements::options), std::vector<std::pair<Token, std::string_view>>>);
  static_assert(same<decltype(ModelStatements::tokens), std::deque<std::vector<Token>>>);
  USE(is<ModelStatements>(read_model_statements(a<Source&>())));
}
}

#include "comparison/solvers/ensemble.hpp"
namespace tercafs::released {
void comparison_solvers_ensemble_hpp() {
  USE(kQuantiles);
  USE(Spread{a<decltype(Spread::mean)>(), a<decltype(Spread::sd)>(), a<decltype(Spread::extinct)>(), a<decltype(Spread::quantiles)>()});
  static_assert(same<decltype(Spread::mean), double>);
  static_assert(same<decltype(Spread::sd), double>);
  static_assert(same<decltype(Spread::extinct), double>);
  static_assert(same<decltype(Spread::quantiles), std::array<double, kQuantiles.size()>>);
  USE(Ensemble{a<decltype(Ensemble::runs)>(), a<decltype(Ensemble::quantile_runs)>(), a<decltype(Ensemble::steps)>(), a<decltype(Ensemble::first)>(), a<decltype(Ensemble::spreads)>(), a<decltype(Ensemble::endings)>(), a<decltype(Ensemble::stop)>()});
  static_assert(same<decltype(Ensemble::runs), std::size_t>);
  static_assert(same<decltype(Ensemble::quantile_runs), std::size_t>);
  static_assert(same<decltype(Ensemble::steps), std::uint64_t>);
  static_assert(same<decltype(Ensemble::first), Trajectory>);
  static_assert(same<decltype(Ensemble::spreads), std::vector<Spread>>);
  static_assert(same<decltype(Ensemble::endings), std::map<unsigned int, std::size_t>>);
  static_assert(same<decltype(Ensemble::stop), Stop>);
  USE(is<std::size_t>(a<const Ensemble&>().rows()));
  USE(is<const Spread&>(a<const Ensemble&>().at(a<std::size_t>(), a<std::size_t>())));
  USE(is<Ensemble>(run_ensemble(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<Ensemble>(run_ensemble(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>(), a<std::size_t>(), a<const Progress&>())));
  USE(is<std::vector<double>>(a<const Ensemble&>().series(a<std::size_t>(), &Spread::mean)));
}
}

#include "comparison/model_report.hpp"
namespace tercafs::released {
void comparison_model_report_hpp() {
  USE(MethodRun{a<decltype(MethodRun::options)>(), a<decltype(MethodRun::run)>()});
  static_assert(same<decltype(MethodRun::options), RunOptions>);
  static_assert(same<decltype(MethodRun::run), Trajectory>);
  USE(write_series(a<OutputFile&>(), a<const Strings&>(), a<const std::vector<double>&>(), a<const Trajectory&>()));
  USE(write_summary(a<OutputFile&>(), a<const Strings&>(), a<const std::vector<double>&>(), a<const Ensemble&>()));
  USE(is<std::string>(method_label(a<const RunOptions&>())));
  USE(is<TextTable>(final_table(a<const Model&>(), a<const std::vector<MethodRun>&>())));
  USE(is<TextTable>(final_table(a<const Model&>(), a<const RunOptions&>(), a<const Ensemble&>())));
  USE(is<TextTable>(value_table(a<const Model&>())));
  USE(is<std::vector<Figure>>(run_figures(a<const Model&>(), a<const std::vector<MethodRun>&>(), a<bool>())));
  USE(is<std::vector<Figure>>(ensemble_figures(a<const Model&>(), a<const RunOptions&>(), a<const Ensemble&>(), a<bool>())));
  USE(is<std::vector<double>>(times_up_to(a<const std::vector<double>&>(), a<std::size_t>())));
  USE(is<Band>(quantile_band(a<const std::vector<double>&>(), a<const Ensemble&>(), a<std::size_t>(), a<std::size_t>(), a<std::size_t>(), a<int>())));
}
}

#include "comparison/solvers/dormand_prince_step.hpp"
namespace tercafs::released {
void comparison_solvers_dormand_prince_step_hpp() {
  USE(DormandPrinceStep(a<const Model&>(), a<double>()));
  USE(is<std::size_t>(a<const DormandPrinceStep&>().step_input()));
  USE(is<std::size_t>(a<const DormandPrinceStep&>().extra_input(a<std::size_t>())));
  static_assert(in_order({DormandPrinceStep::Output::squared_error, DormandPrinceStep::Output::step_factor, DormandPrinceStep::Output::squared_stiffness, DormandPrinceStep::Output::kFirstOfVariables}));
  static_assert(in_order({DormandPrinceStep::Part::change, DormandPrinceStep::Part::first, DormandPrinceStep::Part::second, DormandPrinceStep::Part::third, DormandPrinceStep::Part::slope, DormandPrinceStep::Part::kParts}));
  USE(is<std::size_t>(DormandPrinceStep::output(a<std::size_t>(), a<DormandPrinceStep::Part>())));
  static_assert(same<decltype(DormandPrinceStep::logarithmic), std::vector<bool>>);
  static_assert(same<decltype(DormandPrinceStep::program), Program>);
}
}

#include "comparison/solvers/methods.hpp"
namespace tercafs::released {
void comparison_solvers_methods_hpp() {
  USE(is<std::unique_ptr<Solver>>(make_fixed_step(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<std::unique_ptr<Solver>>(make_dormand_prince(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<std::unique_ptr<Solver>>(make_gillespie(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<std::unique_ptr<Solver>>(make_tau_leaping(a<const Model&>(), a<const RunOptions&>(), a<std::size_t>())));
  USE(is<std::vector<Term>>(rates_at(a<const Model&>(), a<Graph&>(), a<const Nodes&>(), a<const std::vector<Term>&>(), a<Term>())));
  USE(is<Term>(unless_extinct(a<Term>(), a<double>())));
  USE(is<std::vector<Term>>(input_terms(a<Graph&>(), a<std::size_t>(), a<std::size_t>())));
}
}

#include "comparison/theory/theory.hpp"
namespace tercafs::released {
void comparison_theory_theory_hpp() {
  USE(Evidence{a<decltype(Evidence::model)>(), a<decltype(Evidence::options)>(), a<decltype(Evidence::run)>(), a<decltype(Evidence::ensemble)>(), a<decltype(Evidence::stream)>(), a<decltype(Evidence::table)>()});
  static_assert(same<decltype(Evidence::model), const Model&>);
  static_assert(same<decltype(Evidence::options), const RunOptions&>);
  static_assert(same<decltype(Evidence::run), const Trajectory&>);
  static_assert(same<decltype(Evidence::ensemble), const Ensemble*>);
  static_assert(same<decltype(Evidence::stream), std::uint64_t>);
  static_assert(same<decltype(Evidence::table), TextTable>);
  USE(is<double>(a<const Evidence&>().elapsed()));
  USE(is<double>(a<const Evidence&>().final_value(a<std::size_t>())));
  USE(is<const Spread&>(a<const Evidence&>().last_spread(a<std::size_t>())));
  USE(is<std::size_t>(a<const Evidence&>().last_row()));
  USE(is<std::optional<Cycle>>(a<const Evidence&>().cycle()));
  USE(is<bool>(a<const Evidence&>().all_positive(a<std::initializer_list<std::string_view>>())));
  USE(a<Evidence&>().add(a<const std::string&>(), a<double>()));
  USE(a<Evidence&>().add(a<const std::string&>(), a<double>(), a<double>()));
  USE(a<Evidence&>().add(a<const std::string&>(), a<const std::string&>()));
  USE(a<Evidence&>().add(a<const std::string&>(), a<const std::string&>(), a<const std::string&>()));
  USE(a<Evidence&>().add_resting_state(a<std::initializer_list<double>>()));
  USE(is<TextTable>(theory_table(a<Evidence>())));
  USE(is<std::function<double (std::span<const double>)>>(first_integral(a<const Model&>())));
}
}

#include "comparison/theory/competition.hpp"
namespace tercafs::released {
void comparison_theory_competition_hpp() {
  USE(Competition{a<decltype(Competition::a1)>(), a<decltype(Competition::b11)>(), a<decltype(Competition::b12)>(), a<decltype(Competition::a2)>(), a<decltype(Competition::b21)>(), a<decltype(Competition::b22)>()});
  static_assert(same<decltype(Competition::a1), double>);
  static_assert(same<decltype(Competition::b11), double>);
  static_assert(same<decltype(Competition::b12), double>);
  static_assert(same<decltype(Competition::a2), double>);
  static_assert(same<decltype(Competition::b21), double>);
  static_assert(same<decltype(Competition::b22), double>);
  static_assert(in_order({Competition::Outcome::first_wins, Competition::Outcome::second_wins, Competition::Outcome::coexistence, Competition::Outcome::start_decides, Competition::Outcome::neutral}));
  USE(is<Competition::Outcome>(a<const Competition&>().outcome()));
  USE(is<std::optional<double>>(chance_first_outlasts(a<const Model&>(), a<int>())));
  USE(competition_theory(a<Evidence&>()));
  USE(stochastic_competition_theory(a<Evidence&>()));
}
}

#include "comparison/theory/growth.hpp"
namespace tercafs::released {
void comparison_theory_growth_hpp() {
  USE(Moments{a<decltype(Moments::mean)>(), a<decltype(Moments::variance)>()});
  static_assert(same<decltype(Moments::mean), double>);
  static_assert(same<decltype(Moments::variance), double>);
  USE(is<Moments>(birth_death_moments(a<double>(), a<double>(), a<double>(), a<double>())));
  USE(is<double>(extinction_probability(a<double>(), a<double>(), a<double>(), a<double>())));
  USE(is<double>(logistic(a<double>(), a<double>(), a<double>(), a<double>())));
  USE(is<std::optional<Moments>>(quasi_stationary_moments(a<double>(), a<double>(), a<double>(), a<double>())));
  USE(birth_death_theory(a<Evidence&>()));
  USE(verhulst_theory(a<Evidence&>()));
  USE(stochastic_verhulst_theory(a<Evidence&>()));
}
}

#include "comparison/theory/lotka_volterra.hpp"
namespace tercafs::released {
void comparison_theory_lotka_volterra_hpp() {
  USE(LotkaVolterra{a<decltype(LotkaVolterra::a)>(), a<decltype(LotkaVolterra::b)>(), a<decltype(LotkaVolterra::c)>(), a<decltype(LotkaVolterra::d)>()});
  static_assert(same<decltype(LotkaVolterra::a), double>);
  static_assert(same<decltype(LotkaVolterra::b), double>);
  static_assert(same<decltype(LotkaVolterra::c), double>);
  static_assert(same<decltype(LotkaVolterra::d), double>);
  USE(is<LotkaVolterra>(LotkaVolterra::of(a<const Model&>())));
  USE(is<double>(a<const LotkaVolterra&>().first_integral(a<double>(), a<double>())));
  USE(is<double>(a<const LotkaVolterra&>().period(a<double>(), a<double>())));
  USE(is<double>(a<const LotkaVolterra&>().small_swing_period()));
  USE(lotka_volterra_theory(a<Evidence&>()));
  USE(logistic_prey_theory(a<Evidence&>()));
}
}

#include "comparison/theory/stability.hpp"
namespace tercafs::released {
void comparison_theory_stability_hpp() {
  USE(is<double>(hopf_capacity(a<double>(), a<double>(), a<double>(), a<double>())));
  USE(is<double>(least_stabilising_interference(a<double>())));
  USE(rosenzweig_macarthur_theory(a<Evidence&>()));
  USE(nicholson_bailey_theory(a<Evidence&>()));
}
}

#include "phases/listing.hpp"
namespace tercafs::released {
void phases_listing_hpp() {
  static_assert(std::is_base_of_v<Printer, Listing>);
  USE(Listing::kWidth);
  USE(Listing(a<OutputFile&>(), a<const Deck&>(), a<std::size_t>()));
  USE(a<Listing&>().start_phase(a<const Common&>(), a<std::string_view>(), a<std::string_view>()));
  USE(a<Listing&>().print(a<const Common&>(), a<const Printout&>()));
  USE(a<Listing&>().finish(a<const Common&>()));
}
}

#include "phases/pp1_preferenda/pp1.hpp"
namespace tercafs::released {
void phases_pp1_preferenda_pp1_hpp() {
  USE(pp1(a<Common&>()));
  USE(effac(a<Common&>()));
  USE(cossin(a<Common&>()));
  USE(mou(a<Common&>(), a<std::size_t>()));
  static_assert(in_order({Factor::temperature, Factor::humidity}));
  USE(calcl(a<Common&>(), a<std::size_t>()));
  USE(pref(a<Common&>(), a<std::size_t>(), a<Factor>()));
  USE(rrpa(a<const Curve&>(), a<double>(), a<Preferendum&>()));
  USE(gamt(a<Common&>(), a<std::size_t>()));
  USE(ttrel(a<const Curve&>(), a<const Curves&>(), a<Curve&>()));
  USE(gamh(a<Common&>(), a<std::size_t>()));
  USE(rrhel(a<const Curves&>(), a<GammaH>(), a<Curve&>()));
  USE(print_curve(a<const Common&>(), a<std::string_view>(), a<std::string_view>(), a<std::size_t>(), a<const Curve&>()));
}
}

#include "phases/pp2_adults/distribution.hpp"
namespace tercafs::released {
void phases_pp2_adults_distribution_hpp() {
  static_assert(same<Pair, std::array<double, 2>>);
  USE(dstrib(a<Common&>()));
  USE(distr(a<Common&>(), a<std::size_t>()));
  USE(is<Pair>(rparti(a<const Preferendum&>(), a<double>(), a<double>(), a<Pair>())));
  USE(is<Pair>(global(a<Pair>(), a<Pair>(), a<Pair>(), a<Pair>())));
  USE(distribute(a<Common&>(), a<std::span<const double>>(), a<History&>(), a<std::string_view>()));
}
}

#include "phases/pp2_adults/encounters.hpp"
namespace tercafs::released {
void phases_pp2_adults_encounters_hpp() {
  USE(is<double>(relative_speed(a<double>(), a<double>())));
  USE(is<double>(swept_area(a<Common&>(), a<double>(), a<double>(), a<double>(), a<double>())));
  USE(is<double>(teta(a<double>(), a<double>(), a<double>())));
  USE(is<double>(interference(a<const Species&>(), a<double>())));
}
}

#include "phases/pp2_adults/hunt.hpp"
namespace tercafs::released {
void phases_pp2_adults_hunt_hpp() {
  USE(variat(a<Common&>()));
  USE(varia2(a<Common&>(), a<Hunt&>(), a<std::size_t>(), a<std::size_t>()));
  USE(result(a<const Common&>(), a<const Group&>(), a<std::size_t>()));
  USE(satura(a<const Common&>(), a<Hunt&>(), a<std::size_t>(), a<std::size_t>()));
  USE(is<Group>(adult_group(a<const Deck&>(), a<std::size_t>())));
  USE(find_swept_areas(a<Common&>(), a<Hunt&>()));
  USE(run_hunt(a<Common&>(), a<Hunt&>(), a<std::size_t>()));
  USE(add_survivors(a<const Deck&>(), a<std::span<const Group>>(), a<std::span<const double>>(), a<std::span<double>>()));
  USE(credit(a<std::span<double>>(), a<std::size_t>(), a<double>()));
}
}

#include "phases/pp2_adults/plants.hpp"
namespace tercafs::released {
void phases_pp2_adults_plants_hpp() {
  USE(start_plants(a<Common&>()));
  USE(graze(a<Common&>(), a<std::size_t>(), a<std::span<const Group>>(), a<std::span<double>>()));
}
}

#include "phases/pp2_adults/pp2.hpp"
namespace tercafs::released {
void phases_pp2_adults_pp2_hpp() {
  USE(pp2(a<Common&>()));
  USE(temp(a<Common&>()));
  USE(advance_adults(a<Common&>(), a<std::size_t>(), a<std::size_t>()));
}
}

#include "phases/pp3_reproduction/pp3.hpp"
namespace tercafs::released {
void phases_pp3_reproduction_pp3_hpp() {
  USE(pp3(a<Common&>()));
  USE(is<double>(cff(a<double>(), a<double>(), a<double>())));
  USE(accoup(a<Common&>(), a<std::size_t>()));
  USE(oeufs(a<Common&>(), a<std::size_t>()));
}
}

#include "phases/pp4_young/pp4.hpp"
namespace tercafs::released {
void phases_pp4_young_pp4_hpp() {
  USE(pp4(a<Common&>()));
  USE(dstrij(a<Common&>()));
  USE(jariat(a<Common&>(), a<std::size_t>()));
}
}

#include "phases/pp5_adults/pp5.hpp"
namespace tercafs::released {
void phases_pp5_adults_pp5_hpp() {
  USE(pp5(a<Common&>()));
}
}

#include "phases/pp6_tape/pp6.hpp"
namespace tercafs::released {
void phases_pp6_tape_pp6_hpp() {
  USE(pp6(a<Common&>()));
  USE(bande(a<Common&>(), a<std::size_t>(), a<std::size_t>()));
  USE(mark_periods(a<Tape&>(), a<const Deck&>()));
}
}

#include "phases/pp7_benson/pp7.hpp"
namespace tercafs::released {
void phases_pp7_benson_pp7_hpp() {
  USE(Plotter{a<decltype(Plotter::tape)>(), a<decltype(Plotter::title)>(), a<decltype(Plotter::pen)>(), a<decltype(Plotter::steps_a_point)>()});
  static_assert(same<decltype(Plotter::tape), const Tape&>);
  static_assert(same<decltype(Plotter::title), std::string>);
  static_assert(same<decltype(Plotter::pen), bool>);
  static_assert(same<decltype(Plotter::steps_a_point), std::size_t>);
  USE(is<std::vector<Figure>>(pp7(a<const Tape&>(), a<const std::string&>(), a<bool>())));
  USE(is<Figure>(benson(a<const Plotter&>(), a<std::size_t>())));
  USE(is<Line>(trace(a<const Plotter&>(), a<std::size_t>(), a<Stage>(), a<std::size_t>())));
}
}

#include "phases/run.hpp"
namespace tercafs::released {
void phases_run_hpp() {
  USE(run_phases(a<Common&>()));
}
}

#include "phases/run_report.hpp"
namespace tercafs::released {
void phases_run_report_hpp() {
  USE(is<TextTable>(count_table(a<const Tape&>())));
  USE(is<TextTable>(input_table(a<const Deck&>())));
  USE(is<Strings>(fidelity_notes(a<const Deck&>())));
  USE(is<std::vector<Figure>>(habitat_figures(a<const Common&>())));
}
}

#include "phases/subprograms.hpp"
namespace tercafs::released {
void phases_subprograms_hpp() {
  USE(Subprogram{a<decltype(Subprogram::name)>(), a<decltype(Subprogram::folder)>(), a<decltype(Subprogram::calls)>(), a<decltype(Subprogram::job)>()});
  static_assert(same<decltype(Subprogram::name), std::string_view>);
  static_assert(same<decltype(Subprogram::folder), std::string_view>);
  static_assert(same<decltype(Subprogram::calls), std::string_view>);
  static_assert(same<decltype(Subprogram::job), std::string_view>);
  USE(is<std::span<const Subprogram>>(subprograms()));
}
}

#include "plots/gnuplot.hpp"
namespace tercafs::released {
void plots_gnuplot_hpp() {
  static_assert(in_order({ImageFormat::svg, ImageFormat::png, ImageFormat::pdf, ImageFormat::gif}));
  USE(is<std::string_view>(extension_of(a<ImageFormat>())));
  USE(is<std::string>(render(a<const Figure&>(), a<ImageFormat>())));
  USE(is<std::string>(animate(a<std::span<const Figure>>())));
}
}

#include "plots/ink.hpp"
namespace tercafs::released {
void plots_ink_hpp() {
  USE(kSpanStrength);
  USE(kBandStrength);
  USE(is<std::string>(ink_colour(a<int>())));
  USE(is<std::string>(ink_colour(a<int>(), a<double>())));
  USE(is<std::string>(line_style(a<int>(), a<Stroke>(), a<bool>())));
  USE(is<std::string>(marker_style(a<int>(), a<Stroke>())));
}
}

#include "plots/scale.hpp"
namespace tercafs::released {
void plots_scale_hpp() {
  USE(Tick{a<decltype(Tick::at)>(), a<decltype(Tick::label)>()});
  static_assert(same<decltype(Tick::at), double>);
  static_assert(same<decltype(Tick::label), std::string>);
  USE(Scale(a<const Axis&>(), a<const std::vector<const std::vector<double>*>&>(), a<double>(), a<double>(), a<bool>()));
  USE(is<double>(a<const Scale&>().operator()(a<double>())));
  USE(is<double>(a<const Scale&>().slope()));
  USE(is<const std::vector<Tick>&>(a<const Scale&>().ticks()));
  static_assert(same<Point, std::array<double, 2>>);
  USE(is<std::vector<Point>>(place_line(a<const Line&>(), a<const Scale&>(), a<const Scale&>())));
  USE(is<std::vector<Point>>(label_places(a<const std::vector<std::vector<Point>>&>(), a<double>(), a<double>())));
}
}

#include "plots/lettering.hpp"
namespace tercafs::released {
void plots_lettering_hpp() {
  USE(kCharacterWidth);
  USE(is<double>(text_width(a<std::string_view>())));
  USE(is<std::string>(fitted(a<std::string_view>(), a<double>())));
  USE(is<std::string>(gnuplot_string(a<std::string_view>())));
  USE(is<std::string>(tick_list(a<const Scale&>())));
}
}

#include "plots/script.hpp"
namespace tercafs::released {
void plots_script_hpp() {
  USE(ScriptPart{a<decltype(ScriptPart::commands)>(), a<decltype(ScriptPart::data)>()});
  static_assert(same<ScriptPart::Rows, std::vector<std::array<double, 4>>>);
  static_assert(same<decltype(ScriptPart::commands), std::string>);
  static_assert(same<decltype(ScriptPart::data), std::vector<ScriptPart::Rows>>);
  USE(Script{a<decltype(Script::width)>(), a<decltype(Script::height)>(), a<decltype(Script::parts)>()});
  static_assert(same<decltype(Script::width), double>);
  static_assert(same<decltype(Script::height), double>);
  static_assert(same<decltype(Script::parts), std::vector<ScriptPart>>);
  USE(is<Script>(script_for(a<const Figure&>())));
}
}

#include "plots/panel_drawing.hpp"
namespace tercafs::released {
void plots_panel_drawing_hpp() {
  USE(PanelDrawing(a<const Panel&>(), a<double>(), a<double>(), a<bool>()));
  USE(is<double>(a<const PanelDrawing&>().room_left()));
  USE(is<double>(a<const PanelDrawing&>().room_above()));
  USE(is<double>(a<const PanelDrawing&>().room_below()));
  USE(is<ScriptPart>(a<PanelDrawing&>().draw(a<const Script&>(), a<double>(), a<double>(), a<double>())));
}
}

#include "studies/audit/audit.hpp"
namespace tercafs::released {
void studies_audit_audit_hpp() {
  USE(Finding{a<decltype(Finding::name)>(), a<decltype(Finding::value)>(), a<decltype(Finding::is_reading)>(), a<decltype(Finding::is_assumed)>(), a<decltype(Finding::trials)>()});
  USE(Finding::Trial{a<decltype(Finding::Trial::value)>(), a<decltype(Finding::Trial::status)>(), a<decltype(Finding::Trial::effect)>(), a<decltype(Finding::Trial::population)>()});
  static_assert(same<decltype(Finding::Trial::value), std::string>);
  static_assert(same<decltype(Finding::Trial::status), StopReason>);
  static_assert(same<decltype(Finding::Trial::effect), double>);
  static_assert(same<decltype(Finding::Trial::population), std::string>);
  static_assert(same<decltype(Finding::name), std::string>);
  static_assert(same<decltype(Finding::value), std::string>);
  static_assert(same<decltype(Finding::is_reading), bool>);
  static_assert(same<decltype(Finding::is_assumed), bool>);
  static_assert(same<decltype(Finding::trials), std::array<Finding::Trial, 2>>);
  USE(is<const Finding::Trial&>(a<const Finding&>().stronger()));
  USE(Audit{a<decltype(Audit::stop)>(), a<decltype(Audit::findings)>()});
  static_assert(same<decltype(Audit::stop), Stop>);
  static_assert(same<decltype(Audit::findings), std::vector<Finding>>);
  USE(is<Audit>(audit(a<const Deck&>())));
  USE(is<Audit>(audit(a<const Deck&>(), a<std::size_t>(), a<const Progress&>())));
  USE(is<std::string>(audit_csv(a<const Audit&>())));
  USE(is<Report>(audit_report(a<const Deck&>(), a<const Audit&>())));
}
}

#include "studies/fit/minimiser.hpp"
namespace tercafs::released {
void studies_fit_minimiser_hpp() {
  USE(Unknown{a<decltype(Unknown::name)>(), a<decltype(Unknown::input)>(), a<decltype(Unknown::scale)>()});
  static_assert(in_order({Unknown::Scale::linear, Unknown::Scale::log, Unknown::Scale::logit}));
  static_assert(same<decltype(Unknown::name), std::string>);
  static_assert(same<decltype(Unknown::input), std::size_t>);
  static_assert(same<decltype(Unknown::scale), Unknown::Scale>);
  USE(is<double>(a<const Unknown&>().value(a<double>())));
  USE(is<double>(a<const Unknown&>().coordinate(a<double>())));
  USE(is<double>(a<const Unknown&>().slope(a<double>())));
  static_assert(same<Unknowns, std::vector<Unknown>>);
  static_assert(same<Coordinates, std::vector<double>>);
  static_assert(same<ResidualFunction, std::function<bool (const Coordinates&, std::span<double>, Matrix*)>>);
  USE(Minimum{a<decltype(Minimum::at)>(), a<decltype(Minimum::sse)>(), a<decltype(Minimum::converged)>()});
  static_assert(same<decltype(Minimum::at), Coordinates>);
  static_assert(same<decltype(Minimum::sse), double>);
  static_assert(same<decltype(Minimum::converged), bool>);
  USE(is<Minimum>(minimise(a<const ResidualFunction&>(), a<std::size_t>(), a<const Unknowns&>(), a<const Coordinates&>(), a<double>(), a<int>())));
}
}

#include "studies/fit/observations.hpp"
namespace tercafs::released {
void studies_fit_observations_hpp() {
  static_assert(same<ColumnMap, std::vector<std::pair<std::string, std::string>>>);
  USE(Observations{a<decltype(Observations::source)>(), a<decltype(Observations::time_label)>(), a<decltype(Observations::series)>(), a<decltype(Observations::times)>(), a<decltype(Observations::points)>(), a<decltype(Observations::notes)>()});
  USE(Observations::Series{a<decltype(Observations::Series::label)>(), a<decltype(Observations::Series::column)>()});
  static_assert(same<decltype(Observations::Series::label), std::string>);
  static_assert(same<decltype(Observations::Series::column), std::size_t>);
  USE(Observations::Point{a<decltype(Observations::Point::time)>(), a<decltype(Observations::Point::series)>(), a<decltype(Observations::Point::value)>(), a<decltype(Observations::Point::line)>()});
  static_assert(same<decltype(Observations::Point::time), std::size_t>);
  static_assert(same<decltype(Observations::Point::series), std::size_t>);
  static_assert(same<decltype(Observations::Point::value), double>);
  static_assert(same<decltype(Observations::Point::line), std::size_t>);
  USE(is<double>(a<const Observations::Point&>().residual(a<double>(), a<bool>())));
  static_assert(same<decltype(Observations::source), std::string>);
  static_assert(same<decltype(Observations::time_label), std::string>);
  static_assert(same<decltype(Observations::series), std::vector<Observations::Series>>);
  static_assert(same<decltype(Observations::times), std::vector<double>>);
  static_assert(same<decltype(Observations::points), std::vector<Observations::Point>>);
  static_assert(same<decltype(Observations::notes), Strings>);
  USE(is<Line>(a<const Observations&>().markers(a<std::size_t>())));
  USE(is<std::size_t>(find_time_column(a<const Table&>(), a<const ColumnMap&>())));
  USE(is<std::size_t>(require_column(a<const Table&>(), a<const std::string&>())));
  USE(is<Observations>(observe(a<const Table&>(), a<const Strings&>(), a<std::size_t>(), a<const ColumnMap&>())));
}
}

#include "studies/subject.hpp"
namespace tercafs::released {
void studies_subject_hpp() {
  USE(Input{a<decltype(Input::name)>(), a<decltype(Input::range)>(), a<decltype(Input::value)>(), a<decltype(Input::choices)>()});
  static_assert(same<decltype(Input::name), std::string>);
  static_assert(same<decltype(Input::range), Range>);
  static_assert(same<decltype(Input::value), double>);
  static_assert(same<decltype(Input::choices), Strings>);
  USE(Outcome{a<decltype(Outcome::status)>(), a<decltype(Outcome::finals)>(), a<decltype(Outcome::times)>(), a<decltype(Outcome::series)>()});
  static_assert(same<decltype(Outcome::status), StopReason>);
  static_assert(same<decltype(Outcome::finals), std::vector<double>>);
  static_assert(same<decltype(Outcome::times), std::vector<double>>);
  static_assert(same<decltype(Outcome::series), std::vector<std::vector<double>>>);
  struct OwnRunner : Runner {
    void run(std::span<const double>, std::uint64_t, std::span<Outcome>) override { throw 0; }
  };
  static_assert(!std::is_abstract_v<OwnRunner>);
  USE(a<Runner&>().run(a<std::span<const double>>(), a<std::uint64_t>(), a<std::span<Outcome>>()));
  struct OwnSubject : Subject {
    std::string title() const override { throw 0; }
    std::string definition() const override { throw 0; }
    bool is_random() const override { throw 0; }
    Input input(std::string_view) const override { throw 0; }
    Strings finals() const override { throw 0; }
    Strings series() const override { throw 0; }
    std::size_t populations() const override { throw 0; }
    TextTable input_table() const override { throw 0; }
    std::size_t block() const override { throw 0; }
    std::unique_ptr<Runner> runner(const Strings&, bool) const override { throw 0; }
  };
  static_assert(!std::is_abstract_v<OwnSubject>);
  USE(is<std::string>(a<const Subject&>().title()));
  USE(is<std::string>(a<const Subject&>().definition()));
  USE(is<bool>(a<const Subject&>().is_random()));
  USE(is<Input>(a<const Subject&>().input(a<std::string_view>())));
  USE(is<Strings>(a<const Subject&>().finals()));
  USE(is<Strings>(a<const Subject&>().series()));
  USE(is<std::size_t>(a<const Subject&>().populations()));
  USE(is<TextTable>(a<const Subject&>().input_table()));
  USE(is<std::size_t>(a<const Subject&>().block()));
  USE(is<std::unique_ptr<Runner>>(a<const Subject&>().runner(a<const Strings&>(), a<bool>())));
  USE(is<std::unique_ptr<Subject>>(deck_subject(a<Deck>())));
  USE(is<std::unique_ptr<Subject>>(model_subject(a<Model>(), a<RunOptions>())));
  USE(is<std::unique_ptr<Subject>>(agent_subject(a<const AgentSettings&>(), a<std::uint64_t>())));
}
}

#include "studies/fit/fit.hpp"
namespace tercafs::released {
void studies_fit_fit_hpp() {
  USE(FitOptions{a<decltype(FitOptions::log_residuals)>(), a<decltype(FitOptions::fixed)>(), a<decltype(FitOptions::free)>(), a<decltype(FitOptions::seed)>()});
  static_assert(same<decltype(FitOptions::log_residuals), bool>);
  static_assert(same<decltype(FitOptions::fixed), Strings>);
  static_assert(same<decltype(FitOptions::free), Strings>);
  static_assert(same<decltype(FitOptions::seed), std::uint64_t>);
  USE(Estimate{a<decltype(Estimate::name)>(), a<decltype(Estimate::value)>(), a<decltype(Estimate::fitted)>(), a<decltype(Estimate::std_error)>(), a<decltype(Estimate::low)>(), a<decltype(Estimate::high)>()});
  static_assert(same<decltype(Estimate::name), std::string>);
  static_assert(same<decltype(Estimate::value), double>);
  static_assert(same<decltype(Estimate::fitted), bool>);
  static_assert(same<decltype(Estimate::std_error), double>);
  static_assert(same<decltype(Estimate::low), double>);
  static_assert(same<decltype(Estimate::high), double>);
  USE(Fit{a<decltype(Fit::estimates)>(), a<decltype(Fit::sse)>(), a<decltype(Fit::unknowns)>(), a<decltype(Fit::log_residuals)>(), a<decltype(Fit::residuals)>(), a<decltype(Fit::curves)>(), a<decltype(Fit::warnings)>()});
  static_assert(same<decltype(Fit::estimates), std::vector<Estimate>>);
  static_assert(same<decltype(Fit::sse), double>);
  static_assert(same<decltype(Fit::unknowns), std::size_t>);
  static_assert(same<decltype(Fit::log_residuals), bool>);
  static_assert(same<decltype(Fit::residuals), std::vector<double>>);
  static_assert(same<decltype(Fit::curves), std::vector<Line>>);
  static_assert(same<decltype(Fit::warnings), Strings>);
  USE(is<double>(a<const Fit&>().rmse()));
  USE(is<double>(a<const Fit&>().aicc()));
  USE(is<Fit>(fit_model(a<Model&>(), a<const Observations&>(), a<const FitOptions&>())));
  USE(is<Fit>(calibrate(a<const Subject&>(), a<const Observations&>(), a<const FitOptions&>())));
  USE(check_fittable(a<const Observations&>(), a<std::size_t>(), a<bool>()));
  USE(is<Fit>(assess(a<const ResidualFunction&>(), a<std::size_t>(), a<const Unknowns&>(), a<const Minimum&>(), a<bool>())));
  USE(is<std::string>(fit_csv(a<const Fit&>())));
  USE(is<Report>(fit_report(a<const std::string&>(), a<const Observations&>(), a<const Fit&>())));
}
}

#include "studies/compare/compare.hpp"
namespace tercafs::released {
void studies_compare_compare_hpp() {
  USE(Contender{a<decltype(Contender::label)>(), a<decltype(Contender::model)>(), a<decltype(Contender::map)>(), a<decltype(Contender::fixed)>()});
  static_assert(same<decltype(Contender::label), std::string>);
  static_assert(same<decltype(Contender::model), std::string>);
  static_assert(same<decltype(Contender::map), ColumnMap>);
  static_assert(same<decltype(Contender::fixed), std::vector<std::pair<std::string, double>>>);
  USE(Standing{a<decltype(Standing::label)>(), a<decltype(Standing::group)>(), a<decltype(Standing::model)>(), a<decltype(Standing::data)>(), a<decltype(Standing::fit)>(), a<decltype(Standing::rank)>(), a<decltype(Standing::delta_aicc)>()});
  static_assert(same<decltype(Standing::label), std::string>);
  static_assert(same<decltype(Standing::group), std::string>);
  static_assert(same<decltype(Standing::model), Model>);
  static_assert(same<decltype(Standing::data), Observations>);
  static_assert(same<decltype(Standing::fit), Fit>);
  static_assert(same<decltype(Standing::rank), std::optional<std::size_t>>);
  static_assert(same<decltype(Standing::delta_aicc), double>);
  USE(Comparison{a<decltype(Comparison::standings)>(), a<decltype(Comparison::notes)>()});
  static_assert(same<decltype(Comparison::standings), std::vector<Standing>>);
  static_assert(same<decltype(Comparison::notes), Strings>);
  USE(is<std::vector<Contender>>(contenders_for(a<const Table&>(), a<const ColumnMap&>())));
  USE(is<Comparison>(compare(a<const Table&>(), a<const std::vector<Contender>&>(), a<const FitOptions&>(), a<std::size_t>())));
  USE(is<std::string>(compare_csv(a<const Comparison&>())));
  USE(is<Report>(compare_report(a<const std::string&>(), a<const Comparison&>())));
  USE(is<std::vector<Figure>>(compare_figures(a<const Comparison&>(), a<const std::string&>(), a<std::uint64_t>(), a<std::size_t>())));
}
}

#include "studies/compare/deck_comparison.hpp"
namespace tercafs::released {
void studies_compare_deck_comparison_hpp() {
  USE(is<Table>(deck_table(a<const Deck&>(), a<bool>())));
  USE(is<double>(encounter_rate(a<const Deck&>())));
  USE(is<std::vector<Contender>>(deck_contenders(a<const Deck&>(), a<const Table&>(), a<const ColumnMap&>())));
  USE(is<Figure>(functional_response(a<const Deck&>(), a<const Table&>())));
}
}

#include "studies/fit/model_curve.hpp"
namespace tercafs::released {
void studies_fit_model_curve_hpp() {
  USE(ModelCurve(a<const Model&>(), a<const Observations&>(), a<const Unknowns&>(), a<bool>(), a<double>()));
  USE(is<bool>(a<ModelCurve&>().evaluate(a<const Coordinates&>(), a<std::span<double>>(), a<Matrix*>())));
  USE(is<ResidualFunction>(a<ModelCurve&>().function()));
  USE(is<std::vector<double>>(a<ModelCurve&>().screen(a<const std::vector<Coordinates>&>())));
  USE(is<bool>(a<ModelCurve&>().outruns_data(a<const Coordinates&>())));
  USE(is<std::vector<double>>(a<const ModelCurve&>().values_at(a<const Coordinates&>())));
}
}

#include "studies/fit/rate_matcher.hpp"
namespace tercafs::released {
void studies_fit_rate_matcher_hpp() {
  USE(Path{a<decltype(Path::times)>(), a<decltype(Path::values)>()});
  static_assert(same<decltype(Path::times), std::vector<double>>);
  static_assert(same<decltype(Path::values), std::vector<std::vector<double>>>);
  USE(is<double>(typical_size(a<const std::vector<double>&>())));
  USE(RateMatcher(a<const Model&>(), a<const Unknowns&>()));
  USE(is<double>(a<RateMatcher&>().match(a<const Path&>(), a<std::vector<double>&>())));
}
}

#include "studies/fit/starts.hpp"
namespace tercafs::released {
void studies_fit_starts_hpp() {
  USE(is<std::vector<Coordinates>>(informed_starts(a<const Model&>(), a<const Observations&>(), a<const Unknowns&>())));
}
}

#include "studies/sweep/levels.hpp"
namespace tercafs::released {
void studies_sweep_levels_hpp() {
  USE(kMostLevels);
  USE(Tally{a<decltype(Tally::count)>(), a<decltype(Tally::sum)>(), a<decltype(Tally::low)>(), a<decltype(Tally::high)>()});
  static_assert(same<decltype(Tally::count), double>);
  static_assert(same<decltype(Tally::sum), double>);
  static_assert(same<decltype(Tally::low), double>);
  static_assert(same<decltype(Tally::high), double>);
  USE(a<Tally&>().add(a<double>()));
  USE(is<double>(a<const Tally&>().mean()));
  USE(a<Levels&>().note(a<std::string_view>()));
  USE(is<std::size_t>(a<const Levels&>().distinct()));
  USE(a<Levels&>().settle(a<std::size_t>(), a<std::size_t>()));
  USE(is<std::size_t>(a<const Levels&>().size()));
  USE(is<std::size_t>(a<const Levels&>().place(a<std::string_view>())));
  USE(is<double>(a<const Levels&>().position(a<std::size_t>())));
  USE(is<Axis>(a<const Levels&>().axis(a<const std::string&>(), a<bool>())));
}
}

#include "studies/sweep/manifest.hpp"
namespace tercafs::released {
void studies_sweep_manifest_hpp() {
  USE(kSweepTable);
  USE(kUnfinishedSweepTable);
  USE(kManifestFile);
  USE(Shard{a<decltype(Shard::index)>(), a<decltype(Shard::count)>()});
  static_assert(same<decltype(Shard::index), std::uint64_t>);
  static_assert(same<decltype(Shard::count), std::uint64_t>);
  USE(a<const Shard&>() == a<const Shard&>());
  USE(Manifest{a<decltype(Manifest::fingerprint)>(), a<decltype(Manifest::title)>(), a<decltype(Manifest::runs)>(), a<decltype(Manifest::shard)>()});
  static_assert(same<decltype(Manifest::fingerprint), std::string>);
  static_assert(same<decltype(Manifest::title), std::string>);
  static_assert(same<decltype(Manifest::runs), std::uint64_t>);
  static_assert(same<decltype(Manifest::shard), Shard>);
  USE(is<std::uint64_t>(a<const Manifest&>().first_run()));
  USE(is<std::uint64_t>(a<const Manifest&>().end_run()));
  USE(is<std::string>(a<const Manifest&>().text()));
  USE(is<std::optional<Manifest>>(read_manifest(a<const std::filesystem::path&>())));
  USE(is<Shard>(parse_shard(a<const std::string&>())));
  USE(SoundRows{a<decltype(SoundRows::header)>(), a<decltype(SoundRows::rows)>(), a<decltype(SoundRows::bytes)>()});
  static_assert(same<decltype(SoundRows::header), std::string>);
  static_assert(same<decltype(SoundRows::rows), std::uint64_t>);
  static_assert(same<decltype(SoundRows::bytes), std::uint64_t>);
  USE(is<SoundRows>(sound_rows(a<const std::filesystem::path&>(), a<std::uint64_t>())));
}
}

#include "studies/sweep/merge.hpp"
namespace tercafs::released {
void studies_sweep_merge_hpp() {
  USE(ShardSet{a<decltype(ShardSet::whole)>(), a<decltype(ShardSet::tables)>()});
  static_assert(same<decltype(ShardSet::whole), Manifest>);
  static_assert(same<decltype(ShardSet::tables), std::vector<std::filesystem::path>>);
  USE(is<ShardSet>(collect_shards(a<const std::vector<std::filesystem::path>&>())));
  USE(write_merged(a<OutputFile&>(), a<const ShardSet&>()));
}
}

#include "studies/sweep/plan.hpp"
namespace tercafs::released {
void studies_sweep_plan_hpp() {
  USE(SweepPlan(a<const Subject&>(), a<const std::vector<std::pair<std::string, std::string>>&>(), a<std::uint64_t>(), a<std::uint64_t>(), a<std::uint64_t>()));
  USE(is<std::uint64_t>(a<const SweepPlan&>().runs()));
  USE(is<std::uint64_t>(a<const SweepPlan&>().repeats()));
  USE(is<const std::vector<Input>&>(a<const SweepPlan&>().inputs()));
  USE(is<Strings>(a<const SweepPlan&>().names()));
  USE(a<const SweepPlan&>().add_values(a<std::uint64_t>(), a<std::vector<double>&>()));
  USE(is<const std::string&>(a<const SweepPlan&>().fingerprint()));
}
}

#include "studies/sweep/sweep.hpp"
namespace tercafs::released {
void studies_sweep_sweep_hpp() {
  USE(is<std::string>(sweep_header(a<const Subject&>(), a<const SweepPlan&>())));
  USE(run_sweep(a<const Subject&>(), a<const SweepPlan&>(), a<std::uint64_t>(), a<std::uint64_t>(), a<std::size_t>(), a<const std::function<void (std::string_view)>&>()));
  USE(run_sweep(a<const Subject&>(), a<const SweepPlan&>(), a<std::uint64_t>(), a<std::uint64_t>(), a<std::size_t>(), a<const std::function<void (std::string_view)>&>(), a<const Progress&>()));
  USE(is<Report>(sweep_report(a<const std::string&>(), a<const std::filesystem::path&>(), a<bool>())));
  USE(check_trajectories(a<const SweepPlan&>()));
  USE(is<std::vector<Figure>>(trajectory_figures(a<const Subject&>(), a<const SweepPlan&>(), a<std::size_t>())));
}
}
