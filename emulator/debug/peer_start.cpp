#include "emulator/debug/peer_start.h"

#include "emulator/debug/key_script.h"

namespace hexbench {
namespace {

constexpr Cycles longestPeerBootSeconds = 5;
constexpr Cycles peerChecksPerSecond = 1000;

void awaitIdlePeer(Debugger& debugger, const Machine& peer, bool firstToo) {
    const Machine& first = debugger.machine();
    const Cycles second = first.description().cyclesPerSecond;
    const Cycles limit = first.now() + longestPeerBootSeconds * second;
    while (first.now() < limit && !(peer.firmwareIdle() && (!firstToo || first.firmwareIdle())) &&
           !debugger.advance(first.now() + second / peerChecksPerSecond)) {
    }
}

} // namespace

void bootPeer(Debugger& debugger) {
    const Machine& first = debugger.machine();
    const Machine* peer = first.attachments().peer;
    if (peer == nullptr) {
        return;
    }
    const bool firstIsIdle = first.firmwareIdle();
    awaitIdlePeer(debugger, *peer, firstIsIdle);
    if (peer->firmwareIdle() && peer->needsColdStart()) {
        const KeyScript keys = *parseKeyScript(peer->description().coldStartKeys, peer->description());
        for (const TimedInput& each : keys.inputs) {
            debugger.schedule({first.now() + each.time, PeerInput{std::get<KeyInput>(each.input)}});
        }
        debugger.advance(first.now() + keys.length);
        awaitIdlePeer(debugger, *peer, firstIsIdle);
    }
}

void callOnPeer(Debugger& debugger, const Image& image, Address entry) {
    for (Segment& segment : image.segments()) {
        debugger.apply(PeerInput{MemoryInput{std::move(segment)}});
    }
    debugger.apply(PeerInput{CallInput{entry}});
}

} // namespace hexbench
