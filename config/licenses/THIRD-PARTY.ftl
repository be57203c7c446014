<#--
  The build makes the jar's META-INF/THIRD-PARTY.txt from this. A notice is a file in this folder,
  named after an artifact, or after a group or its first parts. It must name each native library
  that it covers. NoticesIT fails for a dependency or a native library that has none.
-->
<#assign rule = ""?right_pad(80, "=")>
<#assign notices = {}>
<#list dependencyMap as entry>
  <#assign project = entry.getKey()>
  <#assign parts = project.groupId?split(".")>
  <#assign names = [project.artifactId]>
  <#list parts as part>
    <#assign names += [parts[0..part?index]?join(".")]>
  </#list>
  <#list names as name>
    <#if .get_optional_template(name + ".txt", {"parse": false, "encoding": "UTF-8"}).exists>
      <#assign artifact = project.groupId + ":" + project.artifactId + ":" + project.version>
      <#assign notices += {name: (notices[name]![]) + [artifact]}>
    </#if>
  </#list>
</#list>
Understory's own licence is in LICENSE, beside this file. understory.jar also
holds the following software, each part under its own licence.
<#list notices?keys as name>

${rule}
  <#list notices[name] as artifact>
${artifact}
  </#list>
${rule}

  <#include name + ".txt" parse=false encoding="UTF-8">
</#list>

${rule}

<#include "Apache-2.0.txt" parse=false encoding="UTF-8">
