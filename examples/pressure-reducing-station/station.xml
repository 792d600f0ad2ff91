<?xml version="1.0" encoding="UTF-8"?>
<!-- The station of study.yaml in Open-PSA form, with an assumed 2oo3 trip beside the operator. Run: ramsgate tree station.xml -->
<opsa-mef>
  <define-fault-tree name="station">
    <define-gate name="rupture">
      <and><basic-event name="control"/><basic-event name="relief"/><gate name="no-action"/><gate name="no-trip"/></and>
    </define-gate>
    <define-gate name="no-action">
      <or><basic-event name="operator"/><basic-event name="transmitter-a"/></or>
    </define-gate>
    <define-gate name="no-trip">
      <atleast min="2"><basic-event name="transmitter-a"/><basic-event name="transmitter-b"/><basic-event name="transmitter-c"/></atleast>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="control"><exponential><float value="5.7e-6"/><system-mission-time/></exponential></define-basic-event>
    <define-basic-event name="relief"><float value="0.05"/></define-basic-event>
    <define-basic-event name="operator"><float value="0.1"/></define-basic-event>
    <define-basic-event name="transmitter-a"><float value="0.02"/></define-basic-event>
    <define-basic-event name="transmitter-b"><float value="0.02"/></define-basic-event>
    <define-basic-event name="transmitter-c"><float value="0.02"/></define-basic-event>
  </model-data>
</opsa-mef>
