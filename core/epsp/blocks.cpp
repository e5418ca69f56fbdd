#include "core/epsp/blocks.h"

#include <numeric>

namespace hexbench::epsp {

Byte checksumOf(std::span<const Byte> bytes) {
    return lowByte(0U - std::accumulate(bytes.begin(), bytes.end(), 0U));
}

std::vector<Byte> selectBlock(Byte did, Byte sid) {
    return {selectPrefix, did, sid, enq};
}

std::vector<Byte> headerBlock(const Header& header) {
    std::vector<Byte> block{soh, header.format, header.did, header.sid, header.fnc, header.siz, 0};
    block.back() = checksumOf(block);
    return block;
}

std::vector<Byte> textBlock(std::span<const Byte> data) {
    std::vector<Byte> block(data.size() + textOverhead);
    block.front() = stx;
    std::copy(data.begin(), data.end(), block.begin() + 1);
    block[data.size() + 1] = etx;
    block.back() = checksumOf(block);
    return block;
}

Header headerIn(std::span<const Byte> block) {
    return {block[1], block[2], block[3], block[4], block[5]};
}

} // namespace hexbench::epsp
