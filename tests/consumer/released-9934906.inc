// A use of each declaration that the headers of commit 9934906 add to those in released-1.0.0.inc.
// Never edit a line to make it compile: it stands for a user's program. See released.cpp.

#include "common/deck/cards.hpp"
namespace tercafs::released {
void added_to_common_deck_cards_hpp() {
  static_assert(in_order({CardKind::blank, CardKind::title, CardKind::format, CardKind::assignments, CardKind::names, CardKind::values, CardKind::namelist}));
}
}

#include "common/deck/deck.hpp"
namespace tercafs::released {
void added_to_common_deck_deck_hpp() {
  static_assert(in_order({Split::lower, Split::exterior}));
  USE(Deck{a<decltype(Deck::title)>(), a<decltype(Deck::i1)>(), a<decltype(Deck::k1)>(), a<decltype(Deck::k2)>(), a<decltype(Deck::k3)>(), a<decltype(Deck::k4)>(), a<decltype(Deck::k5)>(), a<decltype(Deck::cycles)>(), a<decltype(Deck::be)>(), a<decltype(Deck::pp)>(), a<decltype(Deck::jj)>(), a<decltype(Deck::y)>(), a<decltype(Deck::x)>(), a<decltype(Deck::u1)>(), a<decltype(Deck::gammah)>(), a<decltype(Deck::lethal)>(), a<decltype(Deck::refeed)>(), a<decltype(Deck::mates)>(), a<decltype(Deck::eggloss)>(), a<decltype(Deck::plants)>(), a<decltype(Deck::species)>(), a<decltype(Deck::classes)>(), a<decltype(Deck::carnivores)>(), a<decltype(Deck::zones)>(), a<decltype(Deck::origins)>(), a<decltype(Deck::extension_cards)>(), a<decltype(Deck::split)>(), a<decltype(Deck::choice)>(), a<decltype(Deck::hunger)>(), a<decltype(Deck::satiety)>(), a<decltype(Deck::courtship)>(), a<decltype(Deck::eggraids)>(), a<decltype(Deck::younghunt)>()});
  static_assert(same<decltype(Deck::split), Split>);
  static_assert(same<decltype(Deck::choice), bool>);
  static_assert(same<decltype(Deck::hunger), bool>);
  static_assert(same<decltype(Deck::satiety), bool>);
  static_assert(same<decltype(Deck::courtship), bool>);
  static_assert(same<decltype(Deck::eggraids), bool>);
  static_assert(same<decltype(Deck::younghunt), bool>);
}
}

#include "common/deck/glossary.hpp"
namespace tercafs::released {
void added_to_common_deck_glossary_hpp() {
  static_assert(in_order({Section::table1, Section::assumed, Section::reading, Section::extension, Section::mechanism}));
}
}

#include "common/grid.hpp"
namespace tercafs::released {
void added_to_common_grid_hpp() {
  USE(is<double>(a<const Grid&>()[a<std::uint64_t>()]));
}
}

#include "common/io/output_file.hpp"
namespace tercafs::released {
void added_to_common_io_output_file_hpp() {
  USE(is<int>(a<Descriptor&>().sync_and_close()));
  USE(a<OutputFile&>().close());
}
}

#include "common/io/output_folder.hpp"
namespace tercafs::released {
void added_to_common_io_output_folder_hpp() {
  USE(is<bool>(a<const OutputFolder&>().holds_older()));
}
}

#include "common/io/table.hpp"
namespace tercafs::released {
void added_to_common_io_table_hpp() {
  USE(Table::Column{a<decltype(Table::Column::name)>(), a<decltype(Table::Column::values)>(), a<decltype(Table::Column::fault)>(), a<decltype(Table::Column::text)>(), a<decltype(Table::Column::is_label)>()});
  static_assert(same<decltype(Table::Column::text), Strings>);
  static_assert(same<decltype(Table::Column::is_label), bool>);
  USE(is<std::string>(a<const Table&>().cell(a<std::size_t>(), a<std::size_t>())));
}
}

#include "common/random.hpp"
namespace tercafs::released {
void added_to_common_random_hpp() {
  USE(is<std::size_t>(a<RandomStream&>().index_below(a<std::size_t>())));
}
}

#include "common/state.hpp"
namespace tercafs::released {
void added_to_common_state_hpp() {
  static_assert(same<decltype(decltype(Common::zones)::chosen_under), std::optional<Split>>);
}
}

#include "common/text.hpp"
namespace tercafs::released {
void added_to_common_text_hpp() {
  USE(is<std::string_view>(text_between(a<const char*>(), a<const char*>())));
}
}

#include "comparison/analysis/equilibria.hpp"
namespace tercafs::released {
void added_to_comparison_analysis_equilibria_hpp() {
  USE(EquilibriumFinder(a<const EquilibriumFinder&>()));
  USE(a<EquilibriumFinder&>() = a<const EquilibriumFinder&>());
}
}

#include "comparison/engine/graph.hpp"
namespace tercafs::released {
void added_to_comparison_engine_graph_hpp() {
  USE(is<Node>(a<Graph&>().add_column(a<std::vector<double>>())));
  USE(is<const DataColumns&>(a<const Graph&>().columns()));
  USE(is<const std::vector<double>&>(a<const Graph&>().column(a<Node>())));
}
}

#include "comparison/engine/kernel.hpp"
namespace tercafs::released {
void added_to_comparison_engine_kernel_hpp() {
  USE(KernelCall{a<decltype(KernelCall::code)>(), a<decltype(KernelCall::guards)>(), a<decltype(KernelCall::registers)>(), a<decltype(KernelCall::random)>(), a<decltype(KernelCall::lanes)>(), a<decltype(KernelCall::live)>(), a<decltype(KernelCall::low)>(), a<decltype(KernelCall::high)>(), a<decltype(KernelCall::repeats)>(), a<decltype(KernelCall::columns)>()});
  static_assert(same<decltype(KernelCall::columns), const DataColumns*>);
  USE(is<std::string>(vector_target()));
}
}

#include "comparison/engine/lanes.hpp"
namespace tercafs::released {
void added_to_comparison_engine_lanes_hpp() {
  USE(is<bool>(a<const Lanes&>().has_any(a<std::size_t>(), a<std::size_t>())));
}
}

#include "comparison/engine/machine.hpp"
namespace tercafs::released {
void added_to_comparison_engine_machine_hpp() {
  USE(is<Machine>(Machine::fitted_to(a<Program>(), a<std::size_t>())));
}
}

#include "comparison/engine/native_code.hpp"
namespace tercafs::released {
void added_to_comparison_engine_native_code_hpp() {
  USE(NativeCode::kLanesACall);
  USE(NativeCode{a<decltype(NativeCode::run)>(), a<decltype(NativeCode::memory)>()});
  static_assert(same<decltype(NativeCode::run), void (*)(double*, double*)>);
  static_assert(same<decltype(NativeCode::memory), std::shared_ptr<const void>>);
  USE(is<NativeCode>(generate_native_code(a<const Program&>(), a<std::size_t>())));
}
}

#include "comparison/engine/operation.hpp"
namespace tercafs::released {
void added_to_comparison_engine_operation_hpp() {
  static_assert(in_order({Op::constant, Op::input, Op::uniform, Op::exponential, Op::add, Op::subtract, Op::multiply, Op::divide, Op::negate, Op::less, Op::less_equal, Op::equal, Op::choose, Op::min, Op::max, Op::abs, Op::sqrt, Op::pow, Op::exp, Op::log, Op::log10, Op::sin, Op::cos, Op::tan, Op::asin, Op::acos, Op::atan, Op::atan2, Op::sinh, Op::cosh, Op::tanh, Op::erf, Op::erfc, Op::lgamma, Op::digamma, Op::floor, Op::mod, Op::copy, Op::multiply_add, Op::multiply_subtract, Op::subtract_product, Op::multiply_multiply, Op::add_multiply, Op::subtract_multiply, Op::add_add, Op::choose_less, Op::segment, Op::entry, Op::power_of_two, Op::exponent}));
  static_assert(same<DataColumns, std::vector<std::shared_ptr<const std::vector<double>>>>);
  USE(is<bool>(is_look_up(a<Op>())));
  USE(is<double>(look_up(a<Op>(), a<double>(), a<const std::vector<double>&>())));
}
}

#include "comparison/engine/program.hpp"
namespace tercafs::released {
void added_to_comparison_engine_program_hpp() {
  USE(Program{a<decltype(Program::registers)>(), a<decltype(Program::constants)>(), a<decltype(Program::setup)>(), a<decltype(Program::body)>(), a<decltype(Program::outputs)>(), a<decltype(Program::guards)>(), a<decltype(Program::columns)>(), a<decltype(Program::inputs)>()});
  static_assert(same<decltype(Program::columns), DataColumns>);
  static_assert(same<decltype(Program::inputs), std::size_t>);
}
}

#include "comparison/model/expressions.hpp"
namespace tercafs::released {
void added_to_comparison_model_expressions_hpp() {
  static_assert(same<Expressions::Form, std::function<Node (Cursor&)>>);
  static_assert(same<Expressions::Bindings, std::map<std::string, Node>>);
  USE(Expressions::Dispute{a<decltype(Expressions::Dispute::symbol)>(), a<decltype(Expressions::Dispute::message)>(), a<decltype(Expressions::Dispute::ours)>(), a<decltype(Expressions::Dispute::theirs)>()});
  static_assert(same<decltype(Expressions::Dispute::symbol), Token>);
  static_assert(same<decltype(Expressions::Dispute::message), std::string>);
  static_assert(same<decltype(Expressions::Dispute::ours), Node>);
  static_assert(same<decltype(Expressions::Dispute::theirs), Node>);
  USE(a<Expressions&>().define_form(a<const Token&>(), a<Expressions::Form>()));
  USE(a<Expressions&>().provide_form(a<const std::string&>(), a<Expressions::Form>()));
  USE(is<bool>(a<const Expressions&>().is_argument(a<std::string_view>())));
  USE(is<bool>(a<const Expressions&>().is_trial()));
  USE(is<Node>(a<Expressions&>().read_with(a<Cursor&>(), a<Expressions::Bindings>())));
  USE(is<Node>(a<Expressions&>().read_apart(a<Cursor>(), a<Expressions::Bindings>())));
  USE(is<Node>(a<Expressions&>().value_of(a<const Token&>())));
  USE(a<Expressions&>().warn_once(a<const Token&>(), a<std::string_view>()));
  USE(is<const std::vector<Expressions::Dispute>&>(a<const Expressions&>().disputes()));
}
}

#include "comparison/model/model.hpp"
namespace tercafs::released {
void added_to_comparison_model_model_hpp() {
  static_assert(in_order({Method::euler, Method::rk4, Method::rk45, Method::map, Method::ssa, Method::tau, Method::stiff}));
  USE(Event{a<decltype(Event::direction)>(), a<decltype(Event::condition)>(), a<decltype(Event::assignments)>(), a<decltype(Event::line)>()});
  static_assert(same<decltype(Event::direction), int>);
  static_assert(same<decltype(Event::condition), Node>);
  static_assert(same<decltype(Event::assignments), std::vector<std::pair<std::size_t, Node>>>);
  static_assert(same<decltype(Event::line), std::size_t>);
  USE(Delay{a<decltype(Delay::variable)>(), a<decltype(Delay::lag)>()});
  static_assert(same<decltype(Delay::variable), std::size_t>);
  static_assert(same<decltype(Delay::lag), Node>);
  static_assert(in_order({Draw::uniform, Draw::normal, Draw::wiener}));
  USE(TableUse{a<decltype(TableUse::name)>(), a<decltype(TableUse::first)>(), a<decltype(TableUse::last)>(), a<decltype(TableUse::extended)>(), a<decltype(TableUse::argument)>()});
  static_assert(same<decltype(TableUse::name), std::string>);
  static_assert(same<decltype(TableUse::first), double>);
  static_assert(same<decltype(TableUse::last), double>);
  static_assert(same<decltype(TableUse::extended), bool>);
  static_assert(same<decltype(TableUse::argument), Node>);
  USE(Model{a<decltype(Model::name)>(), a<decltype(Model::title)>(), a<decltype(Model::text)>(), a<decltype(Model::built_in)>(), a<decltype(Model::names)>(), a<decltype(Model::values)>(), a<decltype(Model::variables)>(), a<decltype(Model::graph)>(), a<decltype(Model::rates)>(), a<decltype(Model::is_map)>(), a<decltype(Model::reactions)>(), a<decltype(Model::shocks)>(), a<decltype(Model::aux_names)>(), a<decltype(Model::aux)>(), a<decltype(Model::positive)>(), a<decltype(Model::signed_parameters)>(), a<decltype(Model::method)>(), a<decltype(Model::dt)>(), a<decltype(Model::start)>(), a<decltype(Model::total)>(), a<decltype(Model::steps_a_row)>(), a<decltype(Model::warnings)>(), a<decltype(Model::events)>(), a<decltype(Model::delays)>(), a<decltype(Model::histories)>(), a<decltype(Model::draws)>(), a<decltype(Model::max_step)>(), a<decltype(Model::first_row)>(), a<decltype(Model::only)>(), a<decltype(Model::table_uses)>()});
  static_assert(same<decltype(Model::events), std::vector<Event>>);
  static_assert(same<decltype(Model::delays), std::vector<Delay>>);
  static_assert(same<decltype(Model::histories), Nodes>);
  static_assert(same<decltype(Model::draws), std::vector<Draw>>);
  static_assert(same<decltype(Model::max_step), std::optional<double>>);
  static_assert(same<decltype(Model::first_row), std::optional<double>>);
  static_assert(same<decltype(Model::only), Strings>);
  static_assert(same<decltype(Model::table_uses), std::vector<TableUse>>);
  USE(is<std::size_t>(a<const Model&>().delay_input(a<std::size_t>())));
  USE(is<std::size_t>(a<const Model&>().draw_input(a<std::size_t>())));
  USE(is<bool>(a<const Model&>().is_plain()));
}
}

#include "comparison/model/model_file.hpp"
namespace tercafs::released {
void added_to_comparison_model_model_file_hpp() {
  static_assert(same<FileReader, std::function<std::string (const std::string&)>>);
  USE(is<Model>(parse_model(a<std::string>(), a<const std::string&>(), a<const FileReader&>())));
}
}

#include "comparison/model/statements.hpp"
namespace tercafs::released {
void added_to_comparison_model_statements_hpp() {
  USE(ModelStatements::Formula{a<decltype(ModelStatements::Formula::name)>(), a<decltype(ModelStatements::Formula::body)>(), a<decltype(ModelStatements::Formula::arguments)>(), a<decltype(ModelStatements::Formula::is_map)>(), a<decltype(ModelStatements::Formula::is_derived)>()});
  static_assert(same<decltype(ModelStatements::Formula::is_derived), bool>);
  USE(ModelStatements{a<decltype(ModelStatements::parameters)>(), a<decltype(ModelStatements::numbers)>(), a<decltype(ModelStatements::starts)>(), a<decltype(ModelStatements::equations)>(), a<decltype(ModelStatements::formulas)>(), a<decltype(ModelStatements::aux)>(), a<decltype(ModelStatements::start_formulas)>(), a<decltype(ModelStatements::shocks)>(), a<decltype(ModelStatements::reactions)>(), a<decltype(ModelStatements::options)>(), a<decltype(ModelStatements::tokens)>(), a<decltype(ModelStatements::events)>(), a<decltype(ModelStatements::tables)>(), a<decltype(ModelStatements::wieners)>(), a<decltype(ModelStatements::only)>(), a<decltype(ModelStatements::texts)>()});
  static_assert(same<decltype(ModelStatements::events), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::tables), std::vector<ModelStatements::Formula>>);
  static_assert(same<decltype(ModelStatements::wieners), std::vector<Token>>);
  static_assert(same<decltype(ModelStatements::only), std::vector<Token>>);
  static_assert(same<decltype(ModelStatements::texts), std::deque<std::string>>);
}
}

#include "comparison/solvers/run_options.hpp"
namespace tercafs::released {
void added_to_comparison_solvers_run_options_hpp() {
  USE(kDefaultStep);
  USE(RunRequest{a<decltype(RunRequest::method)>(), a<decltype(RunRequest::dt)>(), a<decltype(RunRequest::until)>(), a<decltype(RunRequest::every)>(), a<decltype(RunRequest::max_steps)>(), a<decltype(RunRequest::tolerance)>(), a<decltype(RunRequest::max_events)>(), a<decltype(RunRequest::extinct_below)>(), a<decltype(RunRequest::seed)>(), a<decltype(RunRequest::runs)>(), a<decltype(RunRequest::max_step)>(), a<decltype(RunRequest::adaptive)>()});
  static_assert(same<decltype(RunRequest::max_step), std::optional<double>>);
  static_assert(same<decltype(RunRequest::adaptive), bool>);
  USE(RunOptions{a<decltype(RunOptions::method)>(), a<decltype(RunOptions::times)>(), a<decltype(RunOptions::dt)>(), a<decltype(RunOptions::tolerance)>(), a<decltype(RunOptions::max_steps)>(), a<decltype(RunOptions::max_events)>(), a<decltype(RunOptions::extinct_below)>(), a<decltype(RunOptions::seed)>(), a<decltype(RunOptions::max_step)>(), a<decltype(RunOptions::by_name)>()});
  static_assert(same<decltype(RunOptions::max_step), double>);
  static_assert(same<decltype(RunOptions::by_name), bool>);
  USE(is<bool>(is_adaptive(a<Method>())));
}
}

#include "comparison/solvers/solver.hpp"
namespace tercafs::released {
void added_to_comparison_solvers_solver_hpp() {
  USE(Trajectory{a<decltype(Trajectory::width)>(), a<decltype(Trajectory::values)>(), a<decltype(Trajectory::stop)>(), a<decltype(Trajectory::steps)>(), a<decltype(Trajectory::stiff)>(), a<decltype(Trajectory::stiff_from)>(), a<decltype(Trajectory::firings)>()});
  static_assert(same<decltype(Trajectory::stiff_from), std::optional<double>>);
  static_assert(same<decltype(Trajectory::firings), std::vector<std::uint64_t>>);
  struct OwnSolver : Solver {
    using Solver::Solver;
    std::size_t capacity() const override { throw 0; }
    std::size_t advance(const Batch&) override { throw 0; }
    void use() {
      USE(add_whole_row(a<Trajectory&>(), a<std::span<const double>>()));
    }
  };
  USE(a<OwnSolver&>().use());
}
}

#include "phases/pp1_preferenda/pp1.hpp"
namespace tercafs::released {
void added_to_phases_pp1_preferenda_pp1_hpp() {
  USE(rrpa(a<Common&>(), a<std::size_t>(), a<Factor>()));
  USE(ttrel(a<Common&>(), a<std::size_t>()));
  USE(rrhel(a<Common&>(), a<std::size_t>()));
  USE(print_abscissae(a<const Common&>(), a<std::string_view>(), a<std::string_view>(), a<std::size_t>(), a<double>(), a<double>()));
}
}

#include "phases/pp2_adults/distribution.hpp"
namespace tercafs::released {
void added_to_phases_pp2_adults_distribution_hpp() {
  USE(is<Pair>(rparti(a<const Preferendum&>(), a<double>(), a<double>(), a<Pair>(), a<Split>())));
}
}

#include "phases/pp2_adults/hunt.hpp"
namespace tercafs::released {
void added_to_phases_pp2_adults_hunt_hpp() {
  USE(variat(a<Common&>(), a<std::size_t>()));
}
}

#include "phases/run_report.hpp"
namespace tercafs::released {
void added_to_phases_run_report_hpp() {
  USE(is<std::string>(hunger_note(a<const Deck&>())));
}
}

#include "plots/figure.hpp"
namespace tercafs::released {
void added_to_plots_figure_hpp() {
  USE(PointLabel{a<decltype(PointLabel::text)>(), a<decltype(PointLabel::x)>(), a<decltype(PointLabel::y)>()});
  static_assert(same<decltype(PointLabel::text), std::string>);
  static_assert(same<decltype(PointLabel::x), double>);
  static_assert(same<decltype(PointLabel::y), double>);
  USE(AxisDates{a<decltype(AxisDates::origin)>(), a<decltype(AxisDates::days_in_unit)>()});
  static_assert(same<decltype(AxisDates::origin), double>);
  static_assert(same<decltype(AxisDates::days_in_unit), double>);
  USE(Axis{a<decltype(Axis::label)>(), a<decltype(Axis::log)>(), a<decltype(Axis::from_zero)>(), a<decltype(Axis::low)>(), a<decltype(Axis::high)>(), a<decltype(Axis::categories)>(), a<decltype(Axis::dates)>()});
  static_assert(same<decltype(Axis::dates), std::optional<AxisDates>>);
  USE(Panel{a<decltype(Panel::title)>(), a<decltype(Panel::x)>(), a<decltype(Panel::y)>(), a<decltype(Panel::lines)>(), a<decltype(Panel::bands)>(), a<decltype(Panel::spans)>(), a<decltype(Panel::boxes)>(), a<decltype(Panel::arrows)>(), a<decltype(Panel::heat)>(), a<decltype(Panel::labels)>()});
  static_assert(same<decltype(Panel::labels), std::vector<PointLabel>>);
  USE(Figure{a<decltype(Figure::name)>(), a<decltype(Figure::title)>(), a<decltype(Figure::caption)>(), a<decltype(Figure::panels)>(), a<decltype(Figure::columns)>(), a<decltype(Figure::width)>(), a<decltype(Figure::panel_height)>(), a<decltype(Figure::pen)>(), a<decltype(Figure::footnote)>()});
  static_assert(same<decltype(Figure::footnote), std::string>);
}
}

#include "plots/report.hpp"
namespace tercafs::released {
void added_to_plots_report_hpp() {
  USE(Report{a<decltype(Report::title)>(), a<decltype(Report::stop)>(), a<decltype(Report::results)>(), a<decltype(Report::notes)>(), a<decltype(Report::warnings)>(), a<decltype(Report::figures)>(), a<decltype(Report::inputs)>(), a<decltype(Report::opening)>(), a<decltype(Report::leading_figures)>()});
  static_assert(same<decltype(Report::opening), std::string>);
  static_assert(same<decltype(Report::leading_figures), std::size_t>);
}
}

#include "plots/scale.hpp"
namespace tercafs::released {
void added_to_plots_scale_hpp() {
  USE(kPlentyOfPoints);
  USE(is<std::vector<std::size_t>>(points_that_show(a<const Line&>(), a<const Scale&>(), a<const Scale&>())));
}
}

#include "studies/compare/compare.hpp"
namespace tercafs::released {
void added_to_studies_compare_compare_hpp() {
  static_assert(in_order({Soundness::sound, Soundness::undetermined, Soundness::absurd}));
  USE(Standing{a<decltype(Standing::label)>(), a<decltype(Standing::group)>(), a<decltype(Standing::model)>(), a<decltype(Standing::data)>(), a<decltype(Standing::fit)>(), a<decltype(Standing::rank)>(), a<decltype(Standing::delta_aicc)>(), a<decltype(Standing::soundness)>(), a<decltype(Standing::doubt)>(), a<decltype(Standing::explained)>()});
  static_assert(same<decltype(Standing::soundness), Soundness>);
  static_assert(same<decltype(Standing::doubt), std::string>);
  static_assert(same<decltype(Standing::explained), double>);
}
}

#include "studies/fit/fit.hpp"
namespace tercafs::released {
void added_to_studies_fit_fit_hpp() {
  static_assert(in_order({Counts::none, Counts::poisson, Counts::negbin}));
  USE(FitOptions{a<decltype(FitOptions::log_residuals)>(), a<decltype(FitOptions::fixed)>(), a<decltype(FitOptions::free)>(), a<decltype(FitOptions::seed)>(), a<decltype(FitOptions::max_step)>(), a<decltype(FitOptions::counts)>(), a<decltype(FitOptions::bounds)>(), a<decltype(FitOptions::until)>(), a<decltype(FitOptions::profiles)>()});
  static_assert(same<decltype(FitOptions::max_step), std::optional<double>>);
  static_assert(same<decltype(FitOptions::counts), Counts>);
  static_assert(same<decltype(FitOptions::bounds), std::vector<std::pair<std::string, Range>>>);
  static_assert(same<decltype(FitOptions::until), std::optional<double>>);
  static_assert(same<decltype(FitOptions::profiles), bool>);
  USE(Estimate{a<decltype(Estimate::name)>(), a<decltype(Estimate::value)>(), a<decltype(Estimate::fitted)>(), a<decltype(Estimate::std_error)>(), a<decltype(Estimate::low)>(), a<decltype(Estimate::high)>(), a<decltype(Estimate::open_low)>(), a<decltype(Estimate::open_high)>()});
  static_assert(same<decltype(Estimate::open_low), bool>);
  static_assert(same<decltype(Estimate::open_high), bool>);
  USE(Fit{a<decltype(Fit::estimates)>(), a<decltype(Fit::sse)>(), a<decltype(Fit::unknowns)>(), a<decltype(Fit::log_residuals)>(), a<decltype(Fit::residuals)>(), a<decltype(Fit::curves)>(), a<decltype(Fit::warnings)>(), a<decltype(Fit::counts)>(), a<decltype(Fit::log_likelihood)>(), a<decltype(Fit::negbin_size)>(), a<decltype(Fit::bands)>()});
  static_assert(same<decltype(Fit::counts), Counts>);
  static_assert(same<decltype(Fit::log_likelihood), double>);
  static_assert(same<decltype(Fit::negbin_size), double>);
  static_assert(same<decltype(Fit::bands), std::vector<Band>>);
  USE(is<const char*>(a<const Fit&>().residuals_name()));
  USE(is<std::string>(curves_csv(a<const Fit&>())));
}
}

#include "studies/fit/minimiser.hpp"
namespace tercafs::released {
void added_to_studies_fit_minimiser_hpp() {
  USE(Unknown{a<decltype(Unknown::name)>(), a<decltype(Unknown::input)>(), a<decltype(Unknown::scale)>(), a<decltype(Unknown::bounds)>()});
  static_assert(same<decltype(Unknown::bounds), Range>);
  USE(is<double>(a<const Unknown&>().lowest()));
  USE(is<double>(a<const Unknown&>().highest()));
  USE(is<Coordinates>(within_bounds(a<const Unknowns&>(), a<Coordinates>())));
}
}

#include "studies/fit/model_curve.hpp"
namespace tercafs::released {
void added_to_studies_fit_model_curve_hpp() {
  USE(is<std::vector<double>>(a<ModelCurve&>().screen(a<const std::vector<Coordinates>&>(), a<const std::function<double (const Observations::Point&, double)>&>())));
}
}

#include "studies/subject.hpp"
namespace tercafs::released {
void added_to_studies_subject_hpp() {
  USE(is<Strings>(a<const Subject&>().notes()));
  USE(is<Strings>(a<const Subject&>().series_labels()));
  struct OwnSubject : Subject {
    Strings notes() const override { throw 0; }
    Strings series_labels() const override { throw 0; }
  };
}
}

#include "studies/sweep/manifest.hpp"
namespace tercafs::released {
void added_to_studies_sweep_manifest_hpp() {
  USE(TaskRange{a<decltype(TaskRange::first)>(), a<decltype(TaskRange::step)>(), a<decltype(TaskRange::count)>()});
  static_assert(same<decltype(TaskRange::first), std::uint64_t>);
  static_assert(same<decltype(TaskRange::step), std::uint64_t>);
  static_assert(same<decltype(TaskRange::count), std::uint64_t>);
  USE(is<std::uint64_t>(a<const TaskRange&>().last()));
  USE(is<bool>(a<const TaskRange&>().contains(a<std::uint64_t>())));
  USE(a<const TaskRange&>() == a<const TaskRange&>());
  USE(Manifest{a<decltype(Manifest::fingerprint)>(), a<decltype(Manifest::title)>(), a<decltype(Manifest::runs)>(), a<decltype(Manifest::shard)>(), a<decltype(Manifest::array)>(), a<decltype(Manifest::sobol_points)>(), a<decltype(Manifest::sobol_repeats)>(), a<decltype(Manifest::footnote)>()});
  static_assert(same<decltype(Manifest::array), std::optional<TaskRange>>);
  static_assert(same<decltype(Manifest::sobol_points), std::uint64_t>);
  static_assert(same<decltype(Manifest::sobol_repeats), std::uint64_t>);
  static_assert(same<decltype(Manifest::footnote), std::string>);
}
}

#include "studies/sweep/plan.hpp"
namespace tercafs::released {
void added_to_studies_sweep_plan_hpp() {
  static_assert(in_order({Sampling::latin_hypercube, Sampling::sobol}));
  USE(SweepPlan(a<const Subject&>(), a<const std::vector<std::pair<std::string, std::string>>&>(), a<std::uint64_t>(), a<std::uint64_t>(), a<std::uint64_t>(), a<Sampling>()));
}
}

#include "tercafs.hpp"
