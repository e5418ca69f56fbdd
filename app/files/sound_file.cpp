#include "app/files/sound_file.h"

#include <QLibrary>

namespace hexbench {
namespace {

struct Libsndfile {
    Libsndfile() {
        QLibrary library("sndfile", 1);
        const auto find = [&]<typename Function>(Function& function, const char* name) {
            function = reinterpret_cast<Function>(library.resolve(name));
            if (function == nullptr) {
                failure = library.errorString();
            }
        };
        find(open, "sf_open_virtual");
        find(close, "sf_close");
        find(read, "sf_read_float");
        find(write, "sf_write_float");
        find(error, "sf_error");
        find(errorText, "sf_strerror");
    }

    decltype(&sf_open_virtual) open = nullptr;
    decltype(&sf_close) close = nullptr;
    decltype(&sf_read_float) read = nullptr;
    decltype(&sf_write_float) write = nullptr;
    decltype(&sf_error) error = nullptr;
    decltype(&sf_strerror) errorText = nullptr;
    QString failure;
};

const Libsndfile& libsndfile() {
    static const Libsndfile library;
    return library;
}

QIODevice& deviceOf(void* handle) {
    return *static_cast<QIODevice*>(handle);
}

sf_count_t seekDevice(sf_count_t offset, int whence, void* handle) {
    QIODevice& device = deviceOf(handle);
    const qint64 place = offset + (whence == SEEK_CUR   ? device.pos()
                                   : whence == SEEK_END ? device.size()
                                                        : 0);
    return place >= 0 && device.seek(place) ? place : -1;
}

SF_VIRTUAL_IO deviceAccess{
    [](void* handle) -> sf_count_t { return deviceOf(handle).size(); },
    seekDevice,
    [](void* data, sf_count_t count, void* handle) -> sf_count_t {
        return std::max<qint64>(0, deviceOf(handle).read(static_cast<char*>(data), count));
    },
    [](const void* data, sf_count_t count, void* handle) -> sf_count_t {
        return std::max<qint64>(0, deviceOf(handle).write(static_cast<const char*>(data), count));
    },
    [](void* handle) -> sf_count_t { return deviceOf(handle).pos(); },
};

} // namespace

SoundFile::SoundFile(QIODevice& device, SF_INFO format) : format_(format) {
    if (libraryError().isEmpty() && device.seek(0)) {
        file_ =
            libsndfile().open(&deviceAccess, device.isWritable() ? SFM_WRITE : SFM_READ, &format_, &device);
    }
}

SoundFile::~SoundFile() {
    if (isOpen()) {
        libsndfile().close(file_);
    }
}

QString SoundFile::libraryError() {
    return libsndfile().failure;
}

std::string SoundFile::error() const {
    if (!libraryError().isEmpty()) {
        return libraryError().toStdString();
    }
    return isOpen() && libsndfile().error(file_) == SF_ERR_NO_ERROR ? "" : libsndfile().errorText(file_);
}

std::span<float> SoundFile::read(std::span<float> samples) {
    const auto room = static_cast<sf_count_t>(samples.size());
    const sf_count_t count = libsndfile().read(file_, samples.data(), room - room % format_.channels);
    return samples.first(static_cast<std::size_t>(std::max<sf_count_t>(0, count)));
}

bool SoundFile::write(std::span<const float> samples) {
    const auto count = static_cast<sf_count_t>(samples.size());
    return libsndfile().write(file_, samples.data(), count) == count;
}

} // namespace hexbench
