title: Floating log, no supports
description: Buoyancy carries the load exactly, so the log bends with no support at all.
tags: [no supports, upward load]
length: 5
loads:
  - {type: uniform, from: 0, to: 5, value: -0.114}
  - {type: point, at: 2.5, value: 0.57}
expect:
  - {what: V, at: 2.5, side: left, value: 0.285}
  - {what: V, at: 2.5, side: right, value: -0.285}
  - {what: M, at: max, value: 0.356}
