// A thread that lets an element act while its input is silent.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "bimxml/base.hpp"

namespace bimxml::gst {

class Ticker {
public:
    // Calls `tick` once a period until it is destroyed.
    Ticker(Time period, std::function<void()> tick)
        : thread_([this, period, tick = std::move(tick)] {
              while (sleep(period)) tick();
          }) {}
    Ticker(const Ticker&) = delete;
    Ticker& operator=(const Ticker&) = delete;

    ~Ticker() {
        {
            const std::lock_guard lock(mutex_);
            stopping_ = true;
        }
        wake_.notify_one();
        thread_.join();
    }

private:
    bool sleep(Time period) {
        std::unique_lock lock(mutex_);
        return !wake_.wait_for(lock, period, [this] { return stopping_; });
    }

    std::mutex mutex_;
    std::condition_variable wake_;
    bool stopping_ = false;
    std::thread thread_;
};

}  // namespace bimxml::gst
