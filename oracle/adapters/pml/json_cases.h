// Reads cases and writes answers as JSON.
#pragma once

#include <nlohmann/json.hpp>

#include "protocol.h"

// Throws InvalidInput, or Unsupported for a field or a notation that the adapter does not read.
Case read_case(const nlohmann::json& json);

nlohmann::json write_result(const Answer& answer);
