#include "json_cases.h"

#include <charconv>

#include "routines.h"

namespace {

using Json = nlohmann::json;

bool is_decimal(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::uint64_t read_prime(const Json& json) {
  const std::string field = json.is_string() ? json.get<std::string>() : json.dump();
  const bool wrapped = field.rfind("GF(", 0) == 0 && field.back() == ')';
  const std::string digits = wrapped ? field.substr(3, field.size() - 4) : field;
  if (field == "QQ") throw Unsupported("PML has prime fields only");
  if (!is_decimal(digits)) throw InvalidInput("not a field: " + field);
  std::uint64_t prime = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), prime).ec != std::errc()) {
    throw Unsupported("PML needs a prime below 2^64");
  }
  if (!on_flint::is_prime(prime)) throw InvalidInput(digits + " is not prime");
  return prime;
}

std::uint64_t read_coefficient(const Json& json, std::uint64_t prime) {
  const std::string text = json.is_string() ? json.get<std::string>() : json.dump();
  const bool negative = text.rfind('-', 0) == 0;
  const std::string_view digits = std::string_view(text).substr(negative ? 1 : 0);
  if (!is_decimal(digits)) throw Unsupported("the adapter reads integer coefficients only");
  __uint128_t value = 0;
  for (const char digit : digits) {
    value = 10 * value + (digit - '0');
    if (value >= prime) value %= prime;
  }
  return static_cast<std::uint64_t>(negative && value != 0 ? prime - value : value);
}

Polynomial read_polynomial(const Json& json, std::uint64_t prime) {
  if (!json.is_array()) throw Unsupported("the adapter reads polynomials as arrays only");
  Polynomial polynomial;
  for (const Json& coefficient : json) polynomial.push_back(read_coefficient(coefficient, prime));
  while (!polynomial.empty() && polynomial.back() == 0) polynomial.pop_back();
  return polynomial;
}

long read_integer(const Json& json) {
  const std::string text = json.is_string() ? json.get<std::string>() : json.dump();
  long value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw InvalidInput("not a 64-bit integer: " + text);
  }
  return value;
}

const Json& require_array(const Json& json, long size, const std::string& name) {
  if (!json.is_array() || static_cast<long>(json.size()) != size) {
    throw InvalidInput(name + " must be an array of length " + std::to_string(size));
  }
  return json;
}

Matrix read_matrix(const Json& json, std::uint64_t prime) {
  const Json& entries = json.is_array() ? json : json.at("entries");
  long rows = static_cast<long>(entries.size());
  long cols = rows == 0 ? 0 : static_cast<long>(entries.at(0).size());
  if (json.contains("rows")) rows = read_integer(json.at("rows"));
  if (json.contains("cols")) cols = read_integer(json.at("cols"));
  if (cols < 0) throw InvalidInput("the number of columns is negative");
  Matrix matrix(0, cols);
  matrix.rows = rows;
  for (const Json& row : require_array(entries, rows, "the entries")) {
    for (const Json& entry : require_array(row, cols, "a row")) {
      matrix.entries.push_back(read_polynomial(entry, prime));
    }
  }
  return matrix;
}

std::vector<long> read_integers(const Json& json, long size, const std::string& name) {
  std::vector<long> values;
  for (const Json& value : require_array(json, size, name)) values.push_back(read_integer(value));
  return values;
}

bool has(const Json& json, const char* key) { return json.contains(key) && !json[key].is_null(); }

Json write_polynomial(const Polynomial& polynomial) {
  Json json = Json::array();
  for (const std::uint64_t coefficient : polynomial) json.push_back(std::to_string(coefficient));
  return json;
}

Json write_matrix(const Matrix& matrix) {
  Json entries = Json::array();
  for (long i = 0; i < matrix.rows; i++) {
    Json row = Json::array();
    for (long j = 0; j < matrix.cols; j++) row.push_back(write_polynomial(matrix.at(i, j)));
    entries.push_back(std::move(row));
  }
  return {{"rows", matrix.rows}, {"cols", matrix.cols}, {"entries", std::move(entries)}};
}

}  // namespace

Case read_case(const Json& json) try {
  const std::string op = json.at("op");
  Case input;
  input.prime = read_prime(json.at("field"));
  input.matrix = read_matrix(json.at("matrix"), input.prime);
  input.transform = has(json, "transform") && json["transform"].get<bool>();
  const long rows = input.matrix.rows;
  const long cols = input.matrix.cols;
  if (op == "popov" || op == "order-basis" || op == "solution-basis" || op == "kernel-basis") {
    const long size = op == "popov" ? cols : rows;
    input.shift = has(json, "shift") ? read_integers(json["shift"], size, "the shift")
                                     : std::vector<long>(size);
  }
  if (op == "hermite" && has(json, "triangle")) {
    input.lower = json["triangle"] == "lower";
    if (!input.lower && json["triangle"] != "upper") throw InvalidInput("not a triangle");
  } else if (op == "order-basis") {
    input.orders = read_integers(json.at("orders"), cols, "the orders");
    for (const long order : input.orders) {
      if (order < 0) throw InvalidInput("an order is negative");
    }
  } else if (op == "solution-basis") {
    for (const Json& modulus : require_array(json.at("moduli"), cols, "the moduli")) {
      input.moduli.push_back(read_polynomial(modulus, input.prime));
      if (input.moduli.back().empty()) throw InvalidInput("a modulus is zero");
    }
  } else if (op == "determinant" && rows != cols) {
    throw InvalidInput("a determinant needs a square matrix");
  } else if (op == "product") {
    input.right = read_matrix(json.at("right"), input.prime);
    if (input.right.rows != cols) throw InvalidInput("the dimensions of the factors do not fit");
  }
  return input;
} catch (const Json::exception& error) {
  throw InvalidInput(error.what());
}

Json write_result(const Answer& answer) {
  Json result = Json::object();
  if (answer.matrix) result["matrix"] = write_matrix(*answer.matrix);
  if (answer.transform) result["transform"] = write_matrix(*answer.transform);
  if (answer.determinant) result["determinant"] = write_polynomial(*answer.determinant);
  return result;
}
