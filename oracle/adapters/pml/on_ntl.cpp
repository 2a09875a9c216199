// Calls into PML's ntl-extras.
#include <NTL/lzz_pX.h>
#include <NTL/version.h>
#include <mat_lzz_pX_extra.h>

#include "routines.h"

namespace on_ntl {
namespace {

using NtlMatrix = NTL::Mat<NTL::zz_pX>;

// Chooses NTL's field, for polynomials of at most this length. Its tables are kept between cases,
// so that a repeated case is timed warm.
void use_field(std::uint64_t prime, long length) {
  static std::pair<std::uint64_t, bool> current;
  if (!accepts(prime)) throw Unsupported("this routine needs a prime below 2^60");
  const std::pair<std::uint64_t, bool> wanted(prime, is_fft_prime(prime, length));
  if (wanted == current) return;
  current = wanted;
  if (wanted.second) {
    NTL::zz_p::UserFFTInit(static_cast<long>(prime));
  } else {
    NTL::zz_p::init(static_cast<long>(prime));
  }
}

NtlMatrix write(const Matrix& matrix) {
  NtlMatrix result(NTL::INIT_SIZE, matrix.rows, matrix.cols);
  for (long i = 0; i < matrix.rows; i++) {
    for (long j = 0; j < matrix.cols; j++) {
      const Polynomial& entry = matrix.at(i, j);
      for (long k = static_cast<long>(entry.size()) - 1; k >= 0; k--) {
        NTL::SetCoeff(result[i][j], k, static_cast<long>(entry[k]));
      }
    }
  }
  return result;
}

Polynomial read(const NTL::zz_pX& polynomial) {
  Polynomial result;
  for (long k = 0; k <= NTL::deg(polynomial); k++) result.push_back(NTL::rep(polynomial[k]));
  return result;
}

// The number of columns is given, since NTL may forget it for a matrix without rows.
Matrix read(const NtlMatrix& matrix, long cols) {
  Matrix result(matrix.NumRows(), cols);
  for (long i = 0; i < result.rows; i++) {
    for (long j = 0; j < cols; j++) result.at(i, j) = read(matrix.get(i, j));
  }
  return result;
}

// The length of a minor, at most.
long minor_length(const Matrix& matrix) {
  return std::min(matrix.rows, matrix.cols) * std::max(0L, matrix.degree()) + 1;
}

template <typename Routine>
Answer determinant(const Case& input, Routine routine) {
  if (input.matrix.rows == 0) throw Unsupported("this routine needs at least one row");
  use_field(input.prime, 4 * minor_length(input.matrix));
  const NtlMatrix matrix = write(input.matrix);
  NTL::zz_pX value;
  Answer answer;
  answer.seconds = seconds_of([&] { routine(value, matrix); });
  answer.determinant = read(value);
  return answer;
}

}  // namespace

std::string version() { return "NTL " NTL_VERSION; }

bool accepts(std::uint64_t prime) { return prime < static_cast<std::uint64_t>(NTL_SP_BOUND); }

bool is_fft_prime(std::uint64_t prime, long length) {
  // PML pads short transforms, so a handful of roots of unity is of no use.
  constexpr long least_roots = 1L << 12;
  const long roots = 1L << std::min<long>(__builtin_ctzll(prime - 1), NTL_FFTMaxRoot);
  return roots >= std::max(length, least_roots);
}

Answer product(const Case& input) {
  use_field(input.prime, input.matrix.degree() + input.right.degree() + 1);
  const NtlMatrix left = write(input.matrix);
  const NtlMatrix right = write(input.right);
  NtlMatrix result;
  Answer answer;
  answer.seconds = seconds_of([&] { PML::multiply(result, left, right); });
  answer.matrix = read(result, input.right.cols);
  return answer;
}

Answer popov_order_basis(const Case& given) {
  const Case input = with_positive_orders(given);
  const std::optional<long> order = uniform_order(input);
  const long largest = order ? *order : *std::max_element(input.orders.begin(), input.orders.end());
  use_field(input.prime, 2 * std::max(largest, input.matrix.degree()) + 1);
  const NtlMatrix matrix = write(input.matrix);
  std::vector<long> shift = input.shift;
  NtlMatrix basis;
  Answer answer;
  answer.seconds = seconds_of([&] {
    if (order) {
      PML::popov_pmbasis(basis, matrix, *order, shift);
    } else {
      PML::popov_appbas_iterative(basis, matrix, input.orders, shift);
    }
  });
  answer.matrix = read(basis, input.matrix.rows);
  return answer;
}

Answer kernel_basis(const Case& input) {
  use_field(input.prime, 8 * minor_length(input.matrix));
  const NtlMatrix matrix = write(input.matrix);
  NtlMatrix basis;
  Answer answer;
  answer.seconds = seconds_of([&] { PML::kernel_basis(basis, matrix, input.shift); });
  answer.matrix = read(basis, input.matrix.rows);
  return answer;
}

Answer determinant_by_evaluation(const Case& input) {
  const long points = minor_length(input.matrix);
  if (input.prime <= static_cast<std::uint64_t>(2 * points + 2)) {
    throw Unsupported("the field has too few points for this routine");
  }
  return determinant(input, [](NTL::zz_pX& value, const NtlMatrix& matrix) {
    if (PML::is_FFT_prime()) {
      PML::determinant_via_evaluation_FFT(value, matrix);
    } else {
      PML::determinant_via_evaluation_geometric(value, matrix);
    }
  });
}

Answer generic_determinant(const Case& input) {
  const long degree = minor_length(input.matrix) - 1;
  return determinant(input, [degree](NTL::zz_pX& value, const NtlMatrix& matrix) {
    if (!PML::determinant_generic_knowing_degree(value, matrix, degree)) {
      throw Unsupported("this routine needs a generic matrix");
    }
  });
}

Answer determinant_by_solving(const Case& input) {
  return determinant(input, PML::determinant_via_linsolve);
}

}  // namespace on_ntl
