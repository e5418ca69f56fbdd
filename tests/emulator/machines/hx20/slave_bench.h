#pragma once

#include "tests/emulator/machines/hx20/hx20_bench.h"

namespace hexbench::test {

/// An HX-20 whose slave is worked directly. Bytes are in hex; spaces in those to be sent are for the reader.
class SlaveBench : public Hx20Bench {
public:
    using Hx20Bench::Hx20Bench;

    /// Sends the bytes through SNSCOM, and gives the answer to each.
    std::string say(std::string hex) {
        const std::size_t count = startSending(std::move(hex), "RTS");
        return finish(30 * second) ? bytes(message, count) : "no answer";
    }
    /// The answer to the last of the bytes.
    std::string ask(std::string hex) {
        const std::string answers = say(std::move(hex));
        return answers.substr(answers.size() - 2);
    }
    /// Sends the bytes, and then collects what the slave sends by itself while time passes.
    void listen(std::string hex, Cycles cycles) {
        fill(results, "0000");
        startSending(std::move(hex), "SEI|LDX #$2400|WAIT: LDAA $11|BPL WAIT|LDAA $12|STAA 0,X|INX|"
                                     "PSHX|LDX $2000|INX|STX $2000|PULX|BRA WAIT");
        run(cycles);
    }
    std::string heard() const { return bytes(0x2400, std::stoul(bytes(results, 2), nullptr, 16)); }

    /// The slave's P34.
    bool errorFlag() { return call("LDAA $02|ANDA #4|RTS").starts_with("04"); }

private:
    static constexpr Address message = 0x2100;

    std::size_t startSending(std::string hex, const std::string& then) {
        std::erase(hex, ' ');
        fill(message, hex.c_str());
        start("LDX #$2100|NEXT: LDAA 0,X|JSR SNSCOM|STAA 0,X|INX|CPX #" +
              std::to_string(message + hex.size() / 2) + "|BNE NEXT|" + then);
        return hex.size() / 2;
    }
};

inline std::string timesOver(std::size_t count, const std::string& text) {
    std::string all;
    while (count-- > 0) {
        all += text;
    }
    return all;
}

} // namespace hexbench::test
