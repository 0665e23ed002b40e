#pragma once

#include <optional>
#include "comparison/theory/theory.hpp"

// One population: Malthus, births and deaths, and Verhulst.
namespace tercafs {

struct Moments {
  double mean = 0, variance = 0;
};

/// Of the linear birth-and-death process from n at time 0. With mu = 0 it is Yule's.
Moments birth_death_moments(double lambda, double mu, double n, double t);
double extinction_probability(double lambda, double mu, double n, double t);
double logistic(double a, double b, double n, double t);
/// Of the stochastic Verhulst process, given that it has not died out. None if it ranges too far to tabulate.
std::optional<Moments> quasi_stationary_moments(double a1, double b1, double a2, double b2);

void birth_death_theory(Evidence& evidence);
void verhulst_theory(Evidence& evidence);
void stochastic_verhulst_theory(Evidence& evidence);

}  // namespace tercafs
