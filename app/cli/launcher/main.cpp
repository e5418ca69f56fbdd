// hexbench-cli on Linux. Loading Qt takes longer than assembling 20,000 lines, so a plain `asm` is done here,
// and everything else is handed to hexbench-commands, which is the whole program.

#include "app/cli/launcher/quick_assembly.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>

namespace {

/// Half of a short run would otherwise go into faulting the heap in, 4 KB at a time.
void useHugePagesForTheHeap() {
#ifdef __GLIBC__
    constexpr std::size_t hugePage = 2 << 20;
    constexpr std::size_t heapSize = 32 * hugePage;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, static_cast<int>(2 * heapSize));
    // Grows the heap without touching it, and then keeps all that lies before its first huge page out of use.
    auto* heap = static_cast<char*>(std::malloc(heapSize));
    if (heap != nullptr) {
        const std::size_t before = hugePage - reinterpret_cast<std::uintptr_t>(heap) % hugePage;
        madvise(heap + before, heapSize - hugePage, MADV_HUGEPAGE);
        [[maybe_unused]] static void* const volatile unused = std::realloc(heap, before);
    }
#endif
}

} // namespace

int main(int argc, char** argv) {
    useHugePagesForTheHeap();
    const std::vector<std::string> arguments(argv + std::min(argc, 1), argv + argc);
    if (const auto summary = hexbench::cli::assembleQuickly(arguments)) {
        std::puts(summary->english().c_str());
        return EXIT_SUCCESS;
    }
    std::error_code error;
    const auto commands =
        std::filesystem::read_symlink("/proc/self/exe", error).replace_filename("hexbench-commands");
    execv(commands.c_str(), argv);
    std::perror(commands.c_str());
    return EXIT_FAILURE;
}
