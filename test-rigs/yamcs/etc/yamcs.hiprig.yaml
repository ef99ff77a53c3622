mdb:
  - type: xtce
    args: {file: hiprig.xml}      # the output of 'hiprig xtce'

timeService: {class: org.yamcs.time.SimulationTimeService}

dataLinks:
  - name: telemetry
    class: org.hiprig.yamcs.internal.LoopbackTelemetry
    stream: tm_realtime
    port: ${env.YAMCS_TM_PORT:10015}
    updateSimulationTime: true    # the server's clock follows the packets
    packetPreprocessorClassName: org.hiprig.yamcs.internal.SimulatedTime
    packetPreprocessorArgs:
      epoch: "${env.YAMCS_EPOCH:1992-07-11T00:00:00Z}"     # the scenario's
      timestampOffset: -1
      seqCountOffset: 0
      errorDetection: {type: CRC-16-CCIIT}
  - name: telecommands
    class: org.hiprig.yamcs.internal.LoopbackTelecommands
    stream: tc_realtime
    host: 127.0.0.1
    port: ${env.YAMCS_TC_PORT:10025}
    commandPostprocessorClassName: org.hiprig.yamcs.internal.PacketSealer

streamConfig:
  tm: [{name: tm_realtime, processor: realtime}, {name: tm_dump}]
  tc: [{name: tc_realtime, processor: realtime}]
  cmdHist: [cmdhist_realtime, cmdhist_dump]
  event: [events_realtime, events_dump]
  param: [pp_realtime, sys_param, proc_param]
  parameterAlarm: [alarms_realtime]

services:
  - class: org.yamcs.ProcessorCreatorService
    args: {name: realtime, type: realtime}
  - class: org.yamcs.archive.XtceTmRecorder
  - class: org.yamcs.archive.CommandHistoryRecorder
  - class: org.yamcs.archive.EventRecorder
  - class: org.yamcs.archive.AlarmRecorder
  - class: org.yamcs.archive.ParameterRecorder
  - class: org.yamcs.archive.ReplayServer
  - class: org.yamcs.parameterarchive.ParameterArchive
