#pragma once

#include "core/base/message.h"
#include "core/epsp/frame.h"

#include <array>

// The commands of the HX-20's slave MCU (Software Reference Manual, section 11.5).
namespace hexbench::epsp {

/// What follows a command's parameters.
enum class Sequel : std::uint8_t {
    Nothing,
    Value,        ///< The last answer is data.
    WritesBlock,  ///< As many bytes as the last parameter says, each with its answer.
    WritesMelody, ///< Bytes up to FF.
    ReadsBlock,
    ReadsOn, ///< Until the next command.
};

struct SlaveParameter {
    MessageId name;
    Byte size = 0;
};

struct SlaveCommand {
    Byte code = 0;
    MessageId name;
    std::array<SlaveParameter, 4> parameters;
    Sequel sequel = Sequel::Nothing;

    std::size_t parameterBytes() const;
};

const SlaveCommand& slaveCommand(Byte code);
bool answersWithValue(const Frame& answer);

} // namespace hexbench::epsp
