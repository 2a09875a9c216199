// One function for each routine of PML that the adapter offers.
#pragma once

#include "protocol.h"

// PML's flint-extras: any prime below 2^64.
namespace on_flint {
std::string version();
bool is_prime(std::uint64_t n);
Answer product(const Case& input);
Answer weak_popov(const Case& input);
Answer hermite_mulders_storjohann(const Case& input);
Answer hermite_kannan_bachem(const Case& input);
Answer hermite_rosser(const Case& input);
Answer hermite_bradley(const Case& input);
Answer weak_order_basis(const Case& input);
Answer kernel_basis(const Case& input);
Answer determinant(const Case& input);
}  // namespace on_flint

// PML's ntl-extras: primes below 2^60.
namespace on_ntl {
std::string version();
bool accepts(std::uint64_t prime);
bool is_fft_prime(std::uint64_t prime, long length);
Answer product(const Case& input);
Answer popov_order_basis(const Case& input);
Answer kernel_basis(const Case& input);
Answer determinant_by_evaluation(const Case& input);
Answer generic_determinant(const Case& input);
Answer determinant_by_solving(const Case& input);
}  // namespace on_ntl

// PML has no routine for modular equations, and its users call a kernel routine: p solves
// pF = 0 modulo M exactly when some (p, q) is in the left kernel of F stacked on diag(M).
inline Answer solution_basis_by_kernel(const Case& input, Answer (*kernel)(const Case&)) {
  const long m = input.matrix.rows;
  const long n = input.matrix.cols;
  Case stacked = input;
  stacked.matrix.rows = m + n;
  stacked.matrix.entries.resize((m + n) * n);
  const long least = m == 0 ? 0 : *std::min_element(input.shift.begin(), input.shift.end());
  for (long j = 0; j < n; j++) {
    stacked.matrix.at(m + j, j) = input.moduli[j];
    // The shift of q is low enough that every pivot lies in p.
    const long excess = input.matrix.degree() + 2 - static_cast<long>(input.moduli[j].size());
    long low = 0;
    if (__builtin_sub_overflow(least, std::max(0L, excess), &low)) {
      throw Unsupported("the shift of the stacked matrix does not fit in 64 bits");
    }
    stacked.shift.push_back(low);
  }
  Answer answer = kernel(stacked);
  Matrix basis(answer.matrix->rows, m);
  for (long i = 0; i < basis.rows; i++) {
    for (long j = 0; j < m; j++) basis.at(i, j) = answer.matrix->at(i, j);
  }
  answer.matrix = basis;
  return answer;
}
