<?xml version="1.0"?>
<!-- A synthetic model that uses most of the format. -->
<opsa-mef>
  <define-fault-tree name="Cooling">
    <define-gate name="top">
      <label>No cooling</label>
      <attributes><attribute name="owner" value="process"/></attributes>
      <or><gate name="pumps"/><gate name="Fans.both"/><gate name="valves"/><gate name="bypassed"/></or>
    </define-gate>
    <define-gate name="pumps"><atleast min="2"><basic-event name="P1"/><basic-event name="P2"/><basic-event name="P3"/></atleast></define-gate>
    <define-gate name="valves"><xor><event name="V1"/><event name="V2"/></xor></define-gate>
    <define-gate name="bypassed"><and><house-event name="summer"/><basic-event name="tubes"/><not><basic-event name="V1"/></not></and></define-gate>
    <define-house-event name="summer"><constant value="true"/></define-house-event>
    <define-CCF-group name="Pumps" model="MGL">
      <members><basic-event name="P1"/><basic-event name="P2"/><basic-event name="P3"/></members>
      <distribution><exponential><parameter name="rate"/><system-mission-time/></exponential></distribution>
      <factors>
        <factor level="2"><float value="0.1"/></factor>
        <factor level="3"><float value="0.3"/></factor>
      </factors>
    </define-CCF-group>
  </define-fault-tree>
  <define-fault-tree name="Fans">
    <define-gate name="both" role="private"><and><basic-event name="F1"/><basic-event name="F2"/></and></define-gate>
    <define-CCF-group name="Motors" model="alpha-factor">
      <members><basic-event name="F1"/><basic-event name="F2"/></members>
      <distribution><beta-deviate><float value="2"/><float value="48"/></beta-deviate></distribution>
      <factors>
        <factor level="1"><float value="0.95"/></factor>
        <factor level="2"><float value="0.05"/></factor>
      </factors>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-parameter name="rate" unit="hours-1">
      <lognormal-deviate><float value="5e-6"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-parameter>
    <define-basic-event name="V1">
      <periodic-test><mul><float value="5e-6"/><int value="2"/></mul><float value="0.02"/><float value="1000"/><float value="300"/><system-mission-time/></periodic-test>
    </define-basic-event>
    <define-basic-event name="V2"><GLM><float value="0.01"/><float value="1e-4"/><float value="0.05"/><system-mission-time/></GLM></define-basic-event>
    <define-basic-event name="tubes"><Weibull><float value="9e4"/><float value="2.2"/><float value="100"/><system-mission-time/></Weibull></define-basic-event>
  </model-data>
</opsa-mef>
