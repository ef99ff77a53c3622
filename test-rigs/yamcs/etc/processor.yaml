realtime:
  services:
    - class: org.yamcs.StreamTmPacketProvider
    - class: org.yamcs.StreamTcCommandReleaser
    - class: org.yamcs.tctm.StreamParameterProvider
    - class: org.yamcs.parameter.LocalParameterManager
  config: {subscribeAll: true}

Archive:
  services: [{class: org.yamcs.tctm.ReplayService}]
ArchiveRetrieval:
  services: [{class: org.yamcs.tctm.ReplayService}]
ParameterArchive:
  services: [{class: org.yamcs.tctm.ReplayService}]
