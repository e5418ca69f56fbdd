#include "emulator/peripherals/microprinter.h"

#include "emulator/peripherals/elapsed.h"

namespace hexbench {
namespace {

constexpr std::size_t solenoidCount = 4;
constexpr Cycles stepsInAPass = 252;
/// A pass is counted from the paper feed. The solenoids take turns, one at each step, so the last step that
/// prints is the pass's last.
constexpr Cycles firstDotStep = stepsInAPass - DotLine::width - 2;
constexpr Cycles homeStep = firstDotStep - 1;
constexpr Cycles homeSteps = 72;

} // namespace

std::string DotLine::text() const {
    std::string dots(width, '.');
    for (std::size_t dot = 0; dot < width; ++dot) {
        dots[dot] = inked(dot) ? '#' : '.';
    }
    return dots;
}

DotPicture paperPicture(std::span<const DotLine> lines) {
    DotPicture picture{DotLine::width, static_cast<int>(lines.size()), {}};
    for (const DotLine& line : lines) {
        for (std::size_t dot = 0; dot < DotLine::width; ++dot) {
            picture.dots.push_back(line.inked(dot) ? 1 : 0);
        }
    }
    return picture;
}

Cycles Microprinter::turnedAt(Cycles now) const {
    return turned_ + (motor_ ? elapsed(since_, now) : 0);
}

Cycles Microprinter::stepAt(Cycles now) const {
    return turnedAt(now) / stepTime_ % stepsInAPass;
}

bool Microprinter::atHome(Cycles now) const {
    return stepAt(now) >= homeStep && stepAt(now) < homeStep + homeSteps;
}

void Microprinter::catchUp(Cycles now) {
    const Cycles pass = stepsInAPass * stepTime_;
    turned_ = turnedAt(now);
    since_ = std::max(since_, now);
    for (Cycles lines = std::min<Cycles>(turned_ / pass, Paper::capacity); lines > 0; --lines) {
        paper_.add(line_);
        line_ = {};
    }
    turned_ %= pass;
}

void Microprinter::drive(bool motor, Byte solenoids, Cycles now) {
    catchUp(now);
    motor_ = motor;
    const int fired = solenoids & ~solenoids_;
    solenoids_ = solenoids;
    const Cycles step = stepAt(now);
    if (step < firstDotStep || step >= firstDotStep + DotLine::width) {
        return;
    }
    for (std::size_t quarter = 0; quarter < solenoidCount; ++quarter) {
        if ((fired >> (solenoidCount - 1 - quarter) & 1) != 0) {
            line_.ink(quarter * DotLine::width / solenoidCount + (step - firstDotStep) / solenoidCount);
        }
    }
}

void Microprinter::transferState(StateArchive& archive) {
    archive(motor_, solenoids_, turned_, since_, line_, paper_);
}

} // namespace hexbench
